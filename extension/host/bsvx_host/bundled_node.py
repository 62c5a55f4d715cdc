"""The Node.js that a self-contained package brings."""
import os
import shutil
import sys
import tempfile
from pathlib import Path
from typing import Iterator

from . import EXTENSION_FOLDER

FOLDER = EXTENSION_FOLDER / "node"
RUNNABLE = 0o755


def candidates(program: str) -> Iterator[str]:
    """The program where it is installed, and then, if that could not be run, a copy of the user's own."""
    bundled = FOLDER / program
    if not bundled.is_file():
        return
    try:
        if not os.access(bundled, os.X_OK):
            bundled.chmod(RUNNABLE)  # Unpacking loses the run bit.
        yield str(bundled)
    except OSError:
        pass  # An installation for all users is read-only.
    try:
        yield str(_copy_of(bundled))
    except OSError:
        return


def _copy_of(bundled: Path) -> Path:
    copies = _cache_folder() / "bsvx"
    copy = copies / f"node-{(FOLDER / 'VERSION').read_text('ascii')}{bundled.suffix}"
    if copy.is_file() and copy.stat().st_size == bundled.stat().st_size:
        return copy
    copies.mkdir(parents=True, exist_ok=True)
    # By way of another name, so that an office that starts meanwhile never runs half a program.
    with tempfile.TemporaryDirectory(dir=copies) as folder:
        partial = Path(shutil.copyfile(bundled, Path(folder, bundled.name)))
        partial.chmod(RUNNABLE)
        partial.replace(copy)
    for other in copies.glob("node-*"):
        if other != copy:
            other.unlink(missing_ok=True)
    return copy


def _cache_folder() -> Path:
    if sys.platform == "win32":
        return Path(os.environ.get("LOCALAPPDATA") or Path.home())
    if sys.platform == "darwin":
        return Path.home() / "Library" / "Caches"
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
