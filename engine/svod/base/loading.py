"""The clause base, from the cache when its files and the engine are unchanged.

A stale, damaged or unwritable cache only costs time.
"""

import contextlib
import hashlib
import os
import sys
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path

import platformdirs

from svod.base.folders import Folder, digest, find_folders
from svod.base.model import Base
from svod.base.packing import pack, unpack
from svod.files.storage import replace_file
from svod.memory import collector_paused
from svod.resources import PACKAGE
from svod.traceability.folders import current_evidence

_KEPT_ENTRIES = 16
_in_memory: dict[str, Base] = {}


def load_base(own: Sequence[Path] = (), *, on_compile: Callable[[], None] | None = None) -> Base:
    with collector_paused():
        return _load(find_folders(own), on_compile)


def _load(folders: Sequence[Folder], on_compile: Callable[[], None] | None) -> Base:
    """A firm's documents are compiled on top of the shipped ones, which have an entry of their own."""
    content = digest(folders)
    # Places in the base name files, so the same clauses elsewhere are another entry.
    where = [(str(folder.path), folder.builtin) for folder in folders]
    key = hashlib.sha256(f"{content}{_engine_digest()}{where!a}".encode()).hexdigest()
    if key in _in_memory:
        return _in_memory[key]
    path = _cache_folder() / f"{key[:32]}.base"
    base = _read_cache(path)
    if base is None:
        from svod.base.building import build_base

        if own := [folder for folder in folders if not folder.builtin]:
            base = build_base(own, _load([folder for folder in folders if folder.builtin], on_compile))
        else:
            if on_compile:
                on_compile()
            base = build_base(folders, Base())
        base.digest = content
    # A new base has no evidence yet. A changed ledger is read again, and nothing is compiled for it.
    if (evidence := current_evidence(base.evidence)) is not base.evidence:
        base.evidence = evidence
        _write_cache(path, base)
    if len(_in_memory) >= _KEPT_ENTRIES:
        _in_memory.clear()
    _in_memory[key] = base
    return base


def _cache_folder() -> Path:
    return Path(os.environ.get("SVOD_CACHE") or platformdirs.user_cache_dir("svod", appauthor=False))


@cache
def _engine_digest() -> str:
    total = hashlib.sha256(sys.version.encode())
    for package in ("base", "files", "language", "mechanics"):
        for path in sorted((PACKAGE / package).glob("*.*")):
            total.update(path.read_bytes())
    for module in ("model.py", "reading.py"):
        total.update((PACKAGE / "traceability" / module).read_bytes())
    return total.hexdigest()


def _read_cache(path: Path) -> Base | None:
    try:
        # The cache holds code, so one that another user could have written is not read.
        if hasattr(os, "getuid") and path.stat().st_uid != os.getuid():
            return None
        content = path.read_bytes()
        checksum, payload = content[:32], content[32:]
        base = unpack(payload) if _checksum(path, payload) == checksum else None
    except Exception:  # Unpickling can fail in any way, and every way means compiling again.
        return None
    return base if isinstance(base, Base) else None


def _checksum(path: Path, payload: bytes) -> bytes:
    return hashlib.sha256(path.name.encode() + payload).digest()


def _write_cache(path: Path, base: Base) -> None:
    payload = pack(base)
    with contextlib.suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
        replace_file(path, _checksum(path, payload) + payload)
        for old in sorted(path.parent.glob("*.base"), key=lambda entry: entry.stat().st_mtime)[:-_KEPT_ENTRIES]:
            old.unlink()
