"""RCON, with the port and the password in server.properties.

LuckPerms' output is lost on this way, so a reply shows only that the server took the line.
"""

import ipaddress
import os
import socket
import struct
import time
from pathlib import Path

from permtui.storage.console import base
from permtui.storage.console.base import Console, ConsoleError, ConsoleKind
from permtui.storage.server.properties import FILE_NAME, Properties
from permtui.support import processes

DEFAULT_PORT = 25575
MOST_PACKET_BYTES = 1460
"""The server takes one read of this many bytes for exactly one packet."""
MOST_REPLY_BYTES = 65_536

_LENGTH = struct.Struct("<i")
_HEAD = struct.Struct("<ii")
_END = b"\0\0"
_LOGIN, _COMMAND, _LOGIN_REPLY = 3, 2, 2
_REFUSED = -1


class Rcon(Console):
    kind = ConsoleKind.RCON
    most_bytes = MOST_PACKET_BYTES - _LENGTH.size - _HEAD.size - len(_END)

    def __init__(self, properties: Properties, server: Path, pid: int, port: int = 0) -> None:
        """`pid` is the server's, if the port is to be checked against it. This does not connect yet."""
        if not properties.flag("enable-rcon"):
            raise ConsoleError(f"RCON is off: {FILE_NAME} does not have enable-rcon=true.")
        self._password = properties.text("rcon.password")
        if not self._password:
            raise ConsoleError(f"RCON is off: {FILE_NAME} has no rcon.password.")
        self._port = port or properties.number("rcon.port", DEFAULT_PORT)
        if not 0 < self._port < 65_536:
            raise ConsoleError(f"RCON is off: rcon.port in {FILE_NAME} is not a port.")
        self._host = local_address(properties.text("rcon.ip") or properties.text("server-ip"))
        self._server = server
        self._pid = pid
        self._socket: socket.socket | None = None
        self._request = 0

    def prepare(self) -> None:
        if self._socket:
            return
        self._check_listener()
        try:
            # From the same address as to: no other machine could answer that.
            address = (self._host, self._port)
            self._socket = socket.create_connection(address, base.ANSWER_SECONDS, source_address=(self._host, 0))
        except OSError as error:
            cause = f"RCON does not answer on port {self._port}: {error.strerror or error}."
            if self._pid and self._listeners(self._pid) and not self._listeners(os.getpid()):
                cause += " It listens only in its container: make `docker exec NAME rcon-cli` the server's console."
            raise ConsoleError(cause) from None
        self._exchange(_LOGIN, self._password)

    def send(self, line: str) -> None:
        self._exchange(_COMMAND, line)

    def close(self) -> None:
        if self._socket:
            self._socket.close()
            self._socket = None

    def _exchange(self, kind: int, text: str) -> None:
        """Send one whole packet and wait for its reply. Two that arrive together make the server hang up."""
        self._request += 1
        packet = _HEAD.pack(self._request, kind) + text.encode() + _END
        try:
            self._connected().sendall(_LENGTH.pack(len(packet)) + packet)
            self._await_reply(kind)
        except (OSError, ConsoleError) as error:
            self.close()
            if isinstance(error, TimeoutError):
                raise ConsoleError(f"RCON gave no answer within {base.ANSWER_SECONDS:g} seconds.") from None
            if isinstance(error, OSError):
                raise ConsoleError("The server closed the RCON connection.") from None
            raise

    def _await_reply(self, kind: int) -> None:
        """Wait for the reply to the last packet.

        A long reply comes in several packets, so the rest of an earlier one may be in the way.
        """
        deadline = time.monotonic() + base.ANSWER_SECONDS
        while True:
            (length,) = _LENGTH.unpack(self._receive(_LENGTH.size, deadline))
            if not _HEAD.size <= length <= MOST_REPLY_BYTES:
                raise ConsoleError(f"What answers on port {self._port} is not RCON.")
            request, reply_kind = _HEAD.unpack_from(self._receive(length, deadline))
            if request == _REFUSED:
                advice = "If it was changed since the server started, restart the server."
                raise ConsoleError(f"RCON refused the password in {FILE_NAME}. {advice}")
            if request == self._request and (kind != _LOGIN or reply_kind == _LOGIN_REPLY):
                return

    def _receive(self, size: int, deadline: float) -> bytes:
        link, received = self._connected(), b""
        while len(received) < size:
            if (left := deadline - time.monotonic()) <= 0:
                raise TimeoutError
            link.settimeout(left)
            if not (more := link.recv(size - len(received))):
                raise ConnectionResetError
            received += more
        return received

    def _connected(self) -> socket.socket:
        if self._socket is None:
            raise ConnectionResetError
        return self._socket

    def _check_listener(self) -> None:
        """Raise if the port may be another server's.

        A copy that was started beside the live server holds its own locks, but the port is still the other's.
        """
        if not self._pid:
            return
        here, own = self._listeners(os.getpid()), self._listeners(self._pid)
        files = processes.open_files(self._pid)
        if files is not None and here and here.keys() <= files:
            return
        others = (other for other in processes.all_processes() if other.pid != self._pid)
        if rival := next((other for other in others if self._is_rival(other, here, own)), None):
            user = f"Another server (process {rival.pid})"
        elif here and here == own and processes.account(self._pid) not in here.values():
            user = "Another account's program"
        else:
            return
        raise ConsoleError(
            f"{user} uses RCON port {self._port}, so permtui cannot be sure that this server would answer."
            " Name this one's console in permtui's config."
        )

    def _is_rival(self, other: processes.Process, here: dict[str, int], own: dict[str, int]) -> bool:
        files = processes.open_files(other.pid) or set()
        if other.runs_in(self._server) or not (other.name == "java" or any(map(self._is_anothers_lock, files))):
            return False
        theirs = self._listeners(other.pid)
        if here != own and theirs and theirs not in (here, own):
            return True  # each is in a container, and either may be the one whose port is published
        return not here.keys().isdisjoint(files)

    def _is_anothers_lock(self, file: str) -> bool:
        return file.endswith(("/session.lock", ".mv.db")) and not Path(file).is_relative_to(self._server.resolve())

    def _listeners(self, pid: int) -> dict[str, int]:
        return processes.listeners(pid, self._host, self._port)


def local_address(configured: str) -> str:
    """Return where a server that is bound to this address is reached. A name is never looked up."""
    text = configured.strip()
    try:
        address = ipaddress.ip_address("127.0.0.1" if text.lower() in ("", "localhost") else text.strip("[]"))
    except ValueError:
        raise ConsoleError(f"server-ip in {FILE_NAME} is a name, which could lead to another machine.") from None
    if address.is_unspecified:
        return "127.0.0.1"
    if not address.is_loopback and not _is_own(
        str(address), socket.AF_INET6 if address.version == 6 else socket.AF_INET
    ):
        raise ConsoleError(f"server-ip in {FILE_NAME} is not an address of this machine.")
    return str(address)


def _is_own(address: str, family: socket.AddressFamily) -> bool:
    try:
        with socket.socket(family) as probe:
            probe.bind((address, 0))
    except OSError:
        return False
    return True
