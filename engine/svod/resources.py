"""Where the clause base and the other shipped folders are."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent


def shipped(folder: str) -> Path:
    """A wheel carries the folders inside the package; a checkout has them beside `engine`."""
    packaged = PACKAGE / "data"
    return (packaged if packaged.is_dir() else PACKAGE.parent.parent) / folder
