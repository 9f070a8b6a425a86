"""Who may use a saved file: exactly those who could use the one that it replaces."""

import errno
import grp
import os
import pwd
import stat
import struct
import sys
from contextlib import suppress
from pathlib import Path

_ACL, _DEFAULT_ACL = "system.posix_acl_access", "system.posix_acl_default"
# The kernel's form of an access list: a version, then a tag, permissions and an id for each rule.
_ACL_VERSION, _ACL_RULE = struct.pack("<I", 2), struct.Struct("<HHI")
_OWNER, _USER, _OWNING_GROUP, _GROUP, _MASK, _OTHERS = 1, 2, 4, 8, 16, 32
_NO_ID = 0xFFFFFFFF
_READ_WRITE = 0o6


class Folder:
    """This is the owner and the access that new files take from their folder.

    It is looked up once, since a save may write thousands there.
    """

    def __init__(self, path: str | Path) -> None:
        self.status = os.stat(path)
        self.passes_acl_on = _attribute(path, _DEFAULT_ACL) is not None

    def creation_mode(self, is_folder: bool = False) -> int:
        """Return the mode to make a file with.

        A default access list is cut down to the mode that a file is made with, so there that must be wide.
        """
        wide = 0o777 if is_folder else 0o666
        return wide if self.passes_acl_on else wide & 0o700

    def adopt(self, descriptor: int, is_folder: bool = False) -> None:
        """Make a new file or folder what it would be, had this folder's owner made it."""
        kept_owner = _take_owner(descriptor, self.status)
        if not self.passes_acl_on:
            os.chmod(descriptor, self.status.st_mode & (0o2777 if is_folder else 0o664))
        if not kept_owner:
            with suppress(OSError):
                _let_in(descriptor, self.status, 0o7 if is_folder else _READ_WRITE)


def take_after(descriptor: int, old: str | Path, folder: Folder) -> bool:
    """Give a new file the old one's owner, mode and attributes. False if its owner would then be shut out."""
    status = os.stat(old)
    kept_owner = _take_owner(descriptor, status)
    names = _attribute_names(old)
    if folder.passes_acl_on and _ACL not in names and sys.platform == "linux":
        os.removexattr(descriptor, _ACL)
    for name in names:
        _copy_attribute(old, descriptor, name)
    os.chmod(descriptor, stat.S_IMODE(status.st_mode))
    if kept_owner:
        return True
    try:
        _let_in(descriptor, status, status.st_mode >> 6 & 0o7)
    except OSError:
        return os.fstat(descriptor).st_gid == status.st_gid and _owner_stays_in(status)
    return True


def changes_owner(status: os.stat_result) -> bool:
    return os.geteuid() not in (0, status.st_uid)


def owner_objection(path: str, status: os.stat_result) -> str:
    """Return why this account cannot replace another's file without harm, or nothing if it can."""
    if not changes_owner(status):
        return ""
    folder = os.stat(os.path.dirname(path))
    owner = owner_name(status)
    if folder.st_mode & stat.S_ISVTX and folder.st_uid != os.geteuid():
        return f"belongs to {owner}, and its folder is sticky, so only they or root can replace it"
    keeps_group = status.st_gid in (os.getegid(), *os.getgroups())
    if _has_access_lists(path) or (keeps_group and _owner_stays_in(status)):
        return ""
    return f"belongs to {owner}, who could lose access if it became yours, since this disk has no access lists"


def owner_name(status: os.stat_result) -> str:
    try:
        return pwd.getpwuid(status.st_uid).pw_name
    except KeyError:
        return f"user {status.st_uid}"


def _take_owner(descriptor: int, status: os.stat_result) -> bool:
    own = os.fstat(descriptor)
    if (own.st_uid, own.st_gid) == (status.st_uid, status.st_gid):
        return True
    try:
        os.chown(descriptor, status.st_uid, status.st_gid)
    except PermissionError:
        with suppress(PermissionError):
            os.chown(descriptor, -1, status.st_gid)
        return False
    return True


def _owner_stays_in(status: os.stat_result) -> bool:
    """Return whether the file's owner could read and write it as a mere member of its group."""
    if status.st_uid == 0 or status.st_mode & 0o066 == 0o066:
        return True
    try:
        user = pwd.getpwuid(status.st_uid)
        is_member = user.pw_gid == status.st_gid or user.pw_name in grp.getgrgid(status.st_gid).gr_mem
    except KeyError:
        return False
    return is_member and status.st_mode >> 3 & _READ_WRITE == _READ_WRITE


def _let_in(descriptor: int, former: os.stat_result, rights: int) -> None:
    """Name the former owner and group in the access list, with the rights that they had."""
    if sys.platform != "linux":
        raise OSError(errno.EOPNOTSUPP, "No access lists")
    now = os.fstat(descriptor)
    rules = {(_OWNING_GROUP, _NO_ID): now.st_mode >> 3 & 0o7}
    if listed := _attribute(descriptor, _ACL):
        # The mode's group bits are then the mask. It is about to widen, so it is applied to each rule first.
        mask = now.st_mode >> 3 & 0o7
        found = _ACL_RULE.iter_unpack(listed[len(_ACL_VERSION) :])
        rules = {(tag, who): may & mask for tag, may, who in found if tag in (_USER, _OWNING_GROUP, _GROUP)}
    if now.st_uid != former.st_uid:
        rules[_USER, former.st_uid] = rights
    if now.st_gid != former.st_gid:
        rules[_GROUP, former.st_gid] = rules[_OWNING_GROUP, _NO_ID]
        rules[_OWNING_GROUP, _NO_ID] = now.st_mode & 0o7
    widest = 0
    for may in rules.values():
        widest |= may
    rules |= {(_OWNER, _NO_ID): now.st_mode >> 6 & 0o7, (_MASK, _NO_ID): widest, (_OTHERS, _NO_ID): now.st_mode & 0o7}
    packed = b"".join(_ACL_RULE.pack(tag, may, who) for (tag, who), may in sorted(rules.items()))
    os.setxattr(descriptor, _ACL, _ACL_VERSION + packed)


def _has_access_lists(path: str) -> bool:
    if sys.platform != "linux":
        return False
    try:
        os.getxattr(path, _ACL)
    except OSError as error:
        return error.errno == errno.ENODATA
    return True


def _attribute(file: str | Path | int, name: str) -> bytes | None:
    if sys.platform == "linux":
        with suppress(OSError):
            return os.getxattr(file, name)
    return None


def _attribute_names(path: str | Path) -> list[str]:
    if sys.platform == "linux":
        with suppress(OSError):
            return os.listxattr(path)
    return []


def _copy_attribute(old: str | Path, descriptor: int, name: str) -> None:
    if sys.platform == "linux":
        try:
            os.setxattr(descriptor, name, os.getxattr(old, name))
        except OSError:
            if name == _ACL:  # others, such as a security label, may be the system's to set
                raise
