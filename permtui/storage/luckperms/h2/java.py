"""Finding Java and a trusted H2 driver, and running SQL scripts with them on a private copy of a database.

The process stays for the next script. It is H2's own shell, so nothing has to be compiled or shipped.
The shell cannot change databases. It sits in an empty one and calls LINK_SCHEMA, which opens the copy, runs the script
that the address names, and closes it again. It listens on no port, and ends when its input does.
"""

import base64
import fcntl
import hashlib
import os
import re
import resource
import shutil
import signal
import subprocess
import tempfile
import threading
import time
import weakref
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from permtui.model.errors import DataError
from permtui.storage.file_cache import read_bytes
from permtui.storage.luckperms.snapshots import EXPORT_ROUTE

JAR_VARIABLE = "PERMTUI_H2_JAR"
OLD, NEW = "1.4.199", "2.1.214"
_CHECKSUMS = {OLD: "MSWhZ0O8a0z7thq7p4MgPx+2gjCqD9yXiY95b5ml1C4=", NEW: "1iPNwPYdIYz1SajQnxw5H/kQlhFrIuJHVHX85PvnK9A="}
_OWN_JARS = ("libs/h2-driver-{}.jar", "libs/h2-driver-legacy-{}.jar", "lib/h2_driver-{}.jar")
"""Where LuckPerms keeps its driver. Up to 5.0 the folder was lib/."""
_SYSTEM_JARS = Path("/usr/share/java")
_OLD_HEADER = re.compile(rb"H:2,[^\n]*\bformat:1,")
_SECONDS = 300
_FOLDER_PREFIX = "permtui-h2-"
_ABANDONED_SECONDS = 60
_SMALL = ("-XX:+UseSerialGC", "-Xms8m", "-Xmn4m", "-XX:-UsePerfData")
# By default Java sets aside over 1 GB of addresses for classes and compiled code, which counts under `ulimit -v`.
_FEW_ADDRESSES = ("-XX:CompressedClassSpaceSize=32m", "-XX:ReservedCodeCacheSize=32m")
_QUICK_TO_START = ("-XX:TieredStopAtLevel=1", "-XX:Tier3InvocationThreshold=100", "-XX:Tier3BackEdgeThreshold=5000")
# Checking each class as it loads takes a tenth of the time, and none is loaded but those of the trusted driver.
_UNVERIFIED = ("-XX:+UnlockDiagnosticVMOptions", "-XX:-BytecodeVerificationRemote")
# A database can hold Java source for H2 to compile and run. This sends it to a compiler with nowhere to write.
_NO_COMPILER = ("-Dh2.javaSystemCompiler=false", "-Djava.io.tmpdir=/dev/null")
# It can also name classes to run. H2 1.4 counts two of its own among them.
_OLD_CLASSES = "org.h2.mvstore.db.MVTableEngine,org.h2.Driver"
_SETTINGS = "TRACE_LEVEL_FILE=0;MAX_COMPACT_TIME=0"
_LACK_OF_MEMORY = re.compile(
    r"^.*(?:Could not (?:reserve|allocate)|insufficient memory|OutOfMemory|Cannot allocate|failed to map).*", re.M
)
_ERROR = re.compile(r"(?:Error|Exception): (?:[\w.]+(?:Error|Exception): )*(.*?)(?:; SQL statement:.*| \[\d.*)?$", re.M)


class Driver(NamedTuple):
    java: str
    jar: bytes
    """The checked bytes are the ones that run, whatever happens to the file in the meantime."""


def version_for(header: bytes) -> str:
    """Return the H2 version that a file with this header needs. The file's name may be anything, as a backup's is."""
    return OLD if _OLD_HEADER.match(header) else NEW


def find_driver(data_folder: Path, version: str) -> Driver:
    return Driver(_java(), _jar(data_folder, version))


def _java() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java") or (shutil.which("java", path=f"{home}/bin") if home else None)
    if java is None:
        raise DataError(f"Opening H2 takes Java, and there is no java on the PATH. {EXPORT_ROUTE}")
    return os.path.abspath(java)


def _jar(data_folder: Path, version: str) -> bytes:
    if named := os.environ.get(JAR_VARIABLE):
        if not (content := read_bytes(named)):
            raise DataError(f"{JAR_VARIABLE} names {named}, which does not exist. {EXPORT_ROUTE}")
        return content
    names = [name.format(version) for name in _OWN_JARS]
    for name in names:
        if content := read_bytes(data_folder / name):
            if base64.b64encode(hashlib.sha256(content).digest()).decode() == _CHECKSUMS[version]:
                return content
            raise _lacking(f"{name} does not have the checksum of H2 {version}, so permtui will not run it.")
    if content := read_bytes(_SYSTEM_JARS / f"h2-{version}.jar"):
        return content
    raise _lacking(f"Opening this takes H2 {version}, and there is no {names[0]}.")


def _lacking(cause: str) -> DataError:
    return DataError(f"{cause} Name one that you trust in {JAR_VARIABLE}. Or: {EXPORT_ROUTE}")


class Java:
    """A Java process serves one thread at a time. Only `kill` may be called from another."""

    def __init__(self, driver: Driver, version: str) -> None:
        self.version = version
        self._has_answered = False
        remove_abandoned_folders()
        self._folder = Path(tempfile.mkdtemp(prefix=_FOLDER_PREFIX))
        self.files = self._folder / "files"
        """Holds the copy and what the scripts read and write. SQL names them as `files/NAME`."""
        self.copy = self.files / "copy.mv.db"
        claim = os.open(self._folder, os.O_RDONLY)
        try:
            with suppress(OSError):
                fcntl.flock(claim, fcntl.LOCK_EX | fcntl.LOCK_NB)
            self.files.mkdir()
            (self._folder / "h2.jar").write_bytes(driver.jar)
            self._process = _start(driver.java, version, self._folder)
        except BaseException:
            _end(None, self._folder, claim)
            raise
        self.close = weakref.finalize(self, _end, self._process, self._folder, claim)

    @property
    def is_alive(self) -> bool:
        return self._process.poll() is None

    def kill(self) -> None:
        self._process.kill()

    def true_version(self) -> str:
        """Ask the driver for its version, since the admin may have named any jar."""
        found = re.search(r"^\d+\.\d+\.\d+$", self._ask("CALL H2VERSION();"), re.MULTILINE)
        return found[0] if found else "of an unknown version"

    def run(self, statements: Iterable[str], settings: str = "") -> None:
        self._run(statements, f"IFEXISTS=TRUE;{settings}")

    def rebuild(self) -> None:
        """Make the copy a new database with the same content."""
        self.run(["SCRIPT TO 'files/all.sql' CHARSET 'UTF-8'"])
        self.copy.unlink()
        self._run(["RUNSCRIPT FROM 'files/all.sql' CHARSET 'UTF-8'"], "")

    def remove_files(self) -> None:
        for file in self.files.iterdir():
            file.unlink()

    def _run(self, statements: Iterable[str], settings: str) -> None:
        (self.files / "script.sql").write_text("".join(f"{one};\n" for one in statements), encoding="utf-8")
        script = "RUNSCRIPT FROM 'files/script.sql' CHARSET 'UTF-8'"
        address = f"jdbc:h2:./files/copy;{_SETTINGS};{settings}INIT={script}"
        self._ask(f"CALL LINK_SCHEMA('PUBLIC', '', {literal(address)}, '', '', 'NO_SUCH_SCHEMA');")

    def _ask(self, statement: str) -> str:
        process, end, said = self._process, os.urandom(8).hex(), []
        assert process.stdin and process.stdout
        started, timer = time.monotonic(), threading.Timer(_SECONDS, self.kill)
        timer.daemon = True
        timer.start()
        try:
            with suppress(BrokenPipeError):
                process.stdin.write(f"{statement}\nCALL '{end}';\n".encode())
                process.stdin.flush()
            while (line := process.stdout.readline()) and line.strip() != end.encode():
                said.append(line.decode(errors="replace"))
        finally:
            timer.cancel()
        if not line:
            if time.monotonic() - started >= _SECONDS:
                raise DataError(f"H2 took longer than {_SECONDS} seconds.")
            raise DataError(self._why_ended("".join(said)))
        self._has_answered = True
        if cause := _cause("".join(said)):
            raise DataError(f"H2 says: {cause}.")
        return "".join(said)

    def _why_ended(self, output: str) -> str:
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(1)
        if lack := _LACK_OF_MEMORY.search(output):
            what = "ran out of memory" if self._has_answered else "cannot start for lack of memory"
            return f"Java {what}{_memory_cap()}: {lack[0].strip('# .')[:200]}. Run permtui with more memory."
        if self._process.returncode == -signal.SIGKILL:
            return "Java was killed, which is what a container's or a service's memory cap does."
        first_words = next((line.strip() for line in output.splitlines() if line.strip()), "it said nothing")
        return f"Java ended unexpectedly{_memory_cap()}: {_cause(output) or first_words[:200].rstrip('.')}."


def _memory_cap() -> str:
    """Return words on the limit that this process is under, if there is one."""
    for flag, kind in (("-v", resource.RLIMIT_AS), ("-d", resource.RLIMIT_DATA)):
        if (most := resource.getrlimit(kind)[0]) != resource.RLIM_INFINITY:
            return f", under a cap of {most // 2**20:,} MB (ulimit {flag})"
    return ""


def _cause(output: str) -> str:
    """Return H2's error without the copy's name, which would mean nothing to the admin."""
    error = _ERROR.search(output)
    return re.sub(r'(?::| in)? "[^"]*copy\.mv\.db[^"]*"', "", error[1])[:200].rstrip(".") if error else ""


def literal(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def quoted(name: str) -> str:
    """Quote a table's or a column's name. H2 keeps the names that LuckPerms gives it in capitals."""
    return '"' + name.upper().replace('"', '""') + '"'


def _start(java: str, version: str, folder: Path) -> "subprocess.Popen[bytes]":
    classes = f"-Dh2.allowedClasses={_OLD_CLASSES if version == OLD else 'none'}"
    command = [java, "-XX:+IgnoreUnrecognizedVMOptions", *_SMALL, *_FEW_ADDRESSES, *_QUICK_TO_START, *_UNVERIFIED]
    command += [*_NO_COMPILER, classes, "-Dh2.objectCache=false", "-Duser.language=en", "-cp", "h2.jar"]
    command += ["org.h2.tools.Shell", "-url", "jdbc:h2:mem:", "-user", "", "-password", ""]
    # These are meant for the game server: its heap sizes and collector would clash with those above.
    environment = {k: v for k, v in os.environ.items() if not k.endswith(("JAVA_OPTIONS", "JAVA_TOOL_OPTIONS"))}
    environment |= {"MALLOC_ARENA_MAX": "1", "LC_ALL": "C.UTF-8"}  # under LC_ALL=C it cannot name every folder
    pipe = subprocess.PIPE
    return subprocess.Popen(
        command, cwd=folder, env=environment, stdin=pipe, stdout=pipe, stderr=subprocess.STDOUT, start_new_session=True
    )


def _end(process: "subprocess.Popen[bytes] | None", folder: Path, claim: int) -> None:
    if process:
        with suppress(OSError), process:
            process.kill()
    shutil.rmtree(folder, ignore_errors=True)
    os.close(claim)


def remove_abandoned_folders() -> None:
    """Remove the folders of killed permtuis, which no longer hold the locks on them."""
    for folder in Path(tempfile.gettempdir()).glob(f"{_FOLDER_PREFIX}*"):
        with suppress(OSError):
            descriptor = os.open(folder, os.O_RDONLY | os.O_NOFOLLOW | os.O_DIRECTORY)
            try:
                status = os.fstat(descriptor)
                # A folder is locked before anything is put in it.
                was_locked = os.listdir(descriptor) or time.time() - status.st_mtime > _ABANDONED_SECONDS
                if status.st_uid == os.geteuid() and was_locked:
                    fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
                    shutil.rmtree(folder)
            finally:
                os.close(descriptor)
