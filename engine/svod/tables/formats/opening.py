"""A file to its sheets. Its content decides the format, since programs export text under the name .xls."""

import io
import zipfile
from collections.abc import Callable, Iterator
from pathlib import PurePath

from svod.files.problems import InputError, Problem
from svod.tables.formats.delimited import read_delimited
from svod.tables.formats.sheet import Sheet, check_unpacked_size, damaged

_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def open_sheets(
    content: bytes, file: str, is_heading: Callable[[str], bool], warnings: list[Problem]
) -> Iterator[Sheet]:
    if not content.startswith((_ZIP, _COMPOUND_FILE)):
        if PurePath(file).suffix.lower() in (".xlsx", ".xlsm", ".ods"):
            raise damaged(file)
        return iter([read_delimited(content, file, is_heading, warnings)])
    return _workbook(content, file)


def _workbook(content: bytes, file: str) -> Iterator[Sheet]:
    try:
        if content.startswith(_COMPOUND_FILE):
            from svod.tables.formats.xls import read_xls

            yield from read_xls(content, file)
            return
        archive = zipfile.ZipFile(io.BytesIO(content))
        check_unpacked_size(archive, file)
        if "content.xml" in archive.namelist():
            from svod.tables.formats.ods import read_ods

            yield from read_ods(archive, file)
        else:
            from svod.tables.formats.xlsx import read_xlsx

            yield from read_xlsx(content, archive, file)
    except (InputError, ImportError):
        raise
    except Exception:  # The libraries raise all kinds of errors on a damaged file.
        raise damaged(file) from None
