"""Making backups older than they are."""

import os
import time
from datetime import UTC, datetime


def age(backup, days):
    """Move a backup into the past."""
    folder, name = os.path.split(backup["path"])
    stamp = datetime.fromtimestamp(time.time() - days * 86_400, UTC).strftime("%Y%m%dT%H%M%S.%fZ")
    os.rename(backup["path"], f"{folder}/{stamp}-{name.partition('-')[2]}")
