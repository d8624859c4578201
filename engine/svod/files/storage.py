"""Reading a text file in the encodings that Windows saves, and replacing a file whole."""

import codecs
import os
import shutil
import unicodedata
from pathlib import Path

from svod.files.problems import InputError, Place, Problem, refusal
from svod.language.text import Text

MAX_BYTES = 32 * 2**20

_USUAL_BYTES = 2**15
_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAVE_AS_UTF8 = Text("Save it as UTF-8 text.", "Сохраните файл как текст в кодировке UTF-8.")


def read_bytes(path: Path, limit: int = MAX_BYTES) -> bytes:
    try:
        with path.open("rb") as stream:
            # Asking for the whole limit would allocate it for every small file.
            content = stream.read(_USUAL_BYTES)
            if len(content) == _USUAL_BYTES:
                content += stream.read(max(limit + 1 - _USUAL_BYTES, 0))
    except OSError as error:
        raise unreadable(path, error) from None
    if len(content) > limit:
        raise refusal(
            Place(str(path)),
            Text(f"the file is larger than {limit >> 20} MB", f"файл больше {limit >> 20} МБ"),
            Text("Split it into several files.", "Разбейте его на несколько файлов."),
        )
    return content


def decode(content: bytes, file: str, warnings: list[Problem]) -> str:
    """Text in a marked Unicode encoding or UTF-8; failing that in Windows-1251, with a warning."""
    marked = next((encoding for mark, encoding in _MARKS if content.startswith(mark)), None)
    marked = marked or _unmarked_utf16(content)
    for encoding in [marked] if marked else ["utf-8", "cp1251"]:
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" in text:
            break
        if encoding == "cp1251":
            message = Text(
                "not UTF-8, so it was read as Windows-1251", "кодировка не UTF-8, файл прочитан как Windows-1251"
            )
            warnings.append(Problem(Place(file), message, _SAVE_AS_UTF8))
        # macOS may store й as и and a separate breve.
        return unicodedata.normalize("NFC", text).replace("\r\n", "\n").replace("\r", "\n")
    message = Text("this is not a text file in a known encoding", "это не текстовый файл, или его кодировка неизвестна")
    raise refusal(Place(file), message, _SAVE_AS_UTF8)


def _unmarked_utf16(content: bytes) -> str | None:
    """In Latin and Cyrillic text, nearly every other byte is 0 or 4."""
    for encoding, high in (("utf-16-le", content[1:400:2]), ("utf-16-be", content[:400:2])):
        if len(high) > 8 and high.count(0) + high.count(4) > 0.9 * len(high):
            return encoding
    return None


def replace_file(path: Path, content: bytes) -> None:
    """Readers see the old file or the new one, never a part."""
    target = Path(os.path.realpath(path))
    if target.exists() and not target.is_file():
        raise IsADirectoryError
    draft = target.with_name(f".svod-{os.urandom(8).hex()}.tmp")
    try:
        with draft.open("xb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)


def write_output(path: Path, content: str | bytes) -> None:
    try:
        replace_file(path, content.encode("utf-8", errors="backslashreplace") if isinstance(content, str) else content)
    except OSError as error:
        raise unwritable(path, error) from None


def unreadable(path: Path, error: OSError) -> InputError:
    return refusal(Place(str(path)), Text("cannot be read: ", "не удаётся прочитать: ") + _cause(error))


def unwritable(path: Path, error: OSError) -> InputError:
    return refusal(Place(str(path)), Text("cannot be written: ", "не удаётся записать: ") + _cause(error))


def _cause(error: OSError) -> Text:
    match error:
        case FileNotFoundError():
            return Text("no such file or folder", "нет такого файла или папки")
        case IsADirectoryError():
            return Text("it is not a regular file", "это не обычный файл")
        case PermissionError():
            return Text(
                "access is denied, or another program has it open", "нет доступа, или файл открыт в другой программе"
            )
    return Text.same(error.strerror or str(error))
