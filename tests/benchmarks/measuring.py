"""Timing and reporting."""

import os
import statistics
import subprocess
import sys
import time

RUNS = 5
# A child starts with its parent's peak memory, so a small process stands between this large one and the one measured.
_METER = """
import os, subprocess, sys, time
started = time.perf_counter()
_, status, usage = os.wait4(subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL).pid, 0)
print(time.perf_counter() - started, usage.ru_maxrss / 1024, os.waitstatus_to_exitcode(status))
"""


def whole_process(command, runs=RUNS):
    """The median seconds, and the peak megabytes."""
    results = [subprocess.check_output([sys.executable, "-c", _METER, *map(str, command)]).split() for _ in range(runs)]
    assert all(result[2] == b"0" for result in results), command
    return statistics.median(float(result[0]) for result in results), max(float(result[1]) for result in results)


def seconds(work):
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def percentile_95(samples):
    return statistics.quantiles(samples, n=20)[-1]


def cpu_seconds(pid):
    with open(f"/proc/{pid}/stat") as status:
        fields = status.read().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def peak_megabytes(pid):
    with open(f"/proc/{pid}/status") as status:
        return next(int(line.split()[1]) for line in status if line.startswith("VmHWM")) / 1024


def report(what, figure, target="", met=None):
    print(f"| {what} | {figure} | {target} | {'' if met is None else 'met' if met else 'MISSED'} |", flush=True)


def ms(duration):
    return f"{duration * 1000:,.0f} ms"
