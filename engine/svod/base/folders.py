"""Finding clause files: a folder is a document."""

import hashlib
import os
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from svod.files.problems import Place, refusal
from svod.files.storage import read_bytes, unreadable
from svod.language.text import Text
from svod.resources import shipped

DOCUMENT_FILE = "document.yaml"


@dataclass(frozen=True)
class Folder:
    path: Path
    builtin: bool
    files: dict[Path, bytes]


def find_folders(own: Sequence[Path]) -> list[Folder]:
    """The shipped documents, then a firm's. Naming a shipped folder again adds nothing."""
    folders = {folder.path.resolve(): folder for folder in _shipped_documents()}
    for path in own:
        for folder in _documents(path, builtin=False):
            folders.setdefault(folder.path.resolve(), folder)
    return list(folders.values())


@cache
def _shipped_documents() -> list[Folder]:
    """Read once, so that a program can check many designs quickly."""
    return _documents(shipped("clauses"), builtin=True)


def digest(folders: Sequence[Folder]) -> str:
    """The same for the same files, wherever they are installed."""
    total = hashlib.sha256()
    for folder in folders:
        top, depth = folder.path.resolve().name, len(folder.path.parts)
        for path, content in folder.files.items():
            name = "/".join((top, *path.parts[depth:]))
            total.update(f"{name}\0{len(content)}\0".encode(errors="surrogateescape") + content)
    return total.hexdigest()


def _documents(root: Path, builtin: bool) -> list[Folder]:
    """Each file belongs to the nearest folder above it that has a document file, or else to `root`."""
    if not root.is_dir():
        raise refusal(Place(str(root)), Text("there is no such folder of clauses", "нет такой папки с пунктами"))
    folders: dict[Path, Folder] = {}

    def gather(folder: Path, owner: Path) -> None:
        with os.scandir(folder) as listing:
            entries = {entry.name: entry for entry in listing if entry.name[0] != "."}
        owner = folder if DOCUMENT_FILE in entries else owner
        for name in sorted(entries, key=os.path.normcase):
            if name.lower().endswith((".yaml", ".yml")):
                path = folder / name
                folders.setdefault(owner, Folder(owner, builtin, {})).files[path] = read_bytes(path)
            elif entries[name].is_dir(follow_symlinks=False):
                gather(folder / name, owner)

    try:
        gather(root, root)
    except OSError as error:
        raise unreadable(Path(error.filename or root), error) from None
    if not folders:
        raise refusal(Place(str(root)), Text("the folder holds no .yaml file", "в папке нет файлов .yaml"))
    return list(folders.values())
