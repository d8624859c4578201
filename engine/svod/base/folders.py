"""Finding clause files: a folder is a document."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from svod.files.problems import Place, refusal
from svod.files.storage import read_bytes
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
        for path, content in folder.files.items():
            name = f"{folder.path.resolve().name}/{path.relative_to(folder.path).as_posix()}"
            total.update(f"{name}\0{len(content)}\0".encode(errors="surrogateescape") + content)
    return total.hexdigest()


def _documents(root: Path, builtin: bool) -> list[Folder]:
    """Each file belongs to the nearest folder above it that has a document file, or else to `root`."""
    if not root.is_dir():
        raise refusal(Place(str(root)), Text("there is no such folder of clauses", "нет такой папки с пунктами"))
    paths = sorted(
        path
        for path in root.rglob("*")
        if path.suffix.lower() in (".yaml", ".yml") and not any(part[0] == "." for part in path.relative_to(root).parts)
    )
    if not paths:
        raise refusal(Place(str(root)), Text("the folder holds no .yaml file", "в папке нет файлов .yaml"))
    headed = {path.parent for path in paths if path.name == DOCUMENT_FILE}
    folders: dict[Path, Folder] = {}
    for path in paths:
        owner = next((parent for parent in path.parents if parent in headed), root)
        folders.setdefault(owner, Folder(owner, builtin, {})).files[path] = read_bytes(path)
    return list(folders.values())
