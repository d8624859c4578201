"""All the tables of a design: members first, then their details, then their loads."""

import contextlib
import hashlib
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from svod.design.accepted import ACCEPTED, read_accepted
from svod.design.header import SIGNS, Header
from svod.design.members import MemberReader
from svod.design.model import ReadProgress
from svod.design.roster import Roster
from svod.design.schema import Schema
from svod.files.problems import InputError, Place, Problem, refusal
from svod.files.storage import read_bytes
from svod.files.yaml_tree import Pairs, Tree
from svod.language.text import Text, suggestion
from svod.tables.book import FORCES, MEMBERS, Book, Sorter
from svod.tables.force_entry import ForceEntry, read_entry
from svod.tables.forces import PROGRAM_TABLE, Forces
from svod.tables.formats.opening import open_sheets
from svod.tables.formats.sheet import MAX_FILE_BYTES
from svod.tables.headings import BAR_FORCES, vocabulary_of
from svod.tables.load_rows import LoadRows
from svod.tables.member_rows import MemberRows, read_details
from svod.tables.table import Table

_START = Text(
    '"svod init design.xlsx" writes a workbook to start from.', "Образец книги создаёт команда «svod init design.xlsx»."
)


@dataclass
class _Source:
    """A design file or a workbook, with the reader that has its defaults."""

    header: Header
    reader: MemberReader
    folder: Path
    book: Book


class Gathering:
    def __init__(self, roster: Roster, schema: Schema, progress: ReadProgress | None) -> None:
        self.roster, self.design, self.schema, self.progress = roster, roster.design, schema, progress
        self.vocabulary = vocabulary_of(schema)
        self.sources: list[_Source] = []
        self._force_files: dict[Path, LoadRows] = {}

    def read_as_design(self, path: Path) -> None:
        self._add_book(path, None)
        self._read()
        if not (self.roster.places or self.design.problems):
            message = Text("no table of members was found", "таблица элементов не найдена")
            raise InputError([*self.design.warnings, Problem(Place(str(path)), message, _START)])

    def read_named(self, header: Header, reader: MemberReader) -> None:
        """Files are named from the design's folder."""
        self._add_source(_Source(header, reader, Path(self.design.file).parent, Book(header.pairs)))
        self._read()

    @contextlib.contextmanager
    def _listing_faults(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.design.problems += error.problems

    def _open(self, path: Path, holds: str = "") -> Book:
        content, file = read_bytes(path, MAX_FILE_BYTES), str(path)
        self.design.tables.append(path)
        digest = hashlib.sha256(content).hexdigest()
        self.design.digest = (
            hashlib.sha256((self.design.digest + digest).encode()).hexdigest() if self.design.digest else digest
        )
        if self.progress:
            self.progress(file, 0)
        sorter = Sorter(self.vocabulary, file, holds)
        for sheet in open_sheets(content, file, self.vocabulary.knows, self.design.warnings):
            sorter.take(Table(sheet, self.design, self.progress))
        return sorter.book

    def _add_source(self, source: _Source) -> None:
        self.sources.append(source)
        for item in source.header.items("tables"):
            with self._listing_faults():
                self._add_named(item, source)

    def _add_named(self, item: Tree, source: _Source) -> None:
        pairs = item if isinstance(item, Pairs) else Pairs(item.place, {"file": item}, {"file": item.place})
        entry = Header(pairs, self.design.problems)
        entry.check_keys(("file", "holds"))
        file, holds, kinds = entry.text("file"), entry.text("holds"), [MEMBERS, *self.schema.lists]
        if source is not self.sources[0]:
            message = Text("a table that a design names cannot name others", "вложенные таблицы не читаются")
            raise refusal(item.place, message, Text("Name them all in the design.", "Перечислите их в самом проекте."))
        if not file or (holds and holds not in kinds):
            message = Text("a file, and perhaps what it holds, is expected", "нужно имя файла и, если надо, «holds»")
            raise refusal(item.place, message, suggestion(holds, kinds) if file else Text.same("tables: [beams.xlsx]"))
        faults, path = len(self.design.problems), _path(source.folder, file, item.place)
        book = self._add_book(path, source, holds)
        if not (book.members or book.lists) and len(self.design.problems) == faults:
            raise refusal(Place(str(path)), Text("no table was found", "таблица не найдена"), _START)

    def _add_book(self, path: Path, named_by: _Source | None, holds: str = "") -> Book:
        """A workbook's own settings hold for its own sheets; the design's stand in for those that it lacks."""
        design, book = self.design, self._open(path, holds)
        header = Header(book.header, design.problems)
        header.check_format()
        design.project = design.project or header.text("project")
        if (codes := header.codes()) and not design.codes:
            design.codes, design.codes_place = codes, book.header.keys["codes"]
        elif codes and set(codes) != set(design.codes):
            message = Text("the design's own codes are used instead", "вместо этих норм взяты указанные в проекте")
            design.warnings.append(Problem(book.header.keys["codes"], message))
        design.accepted += read_accepted(book.header.values.get(ACCEPTED), design.problems)
        defaults, sign = header.defaults(), header.option("compression", SIGNS)
        flips_axial = sign == "negative" if sign or not named_by else named_by.reader.flip_axial
        if named_by:
            defaults = named_by.reader.under(defaults)
        reader = MemberReader(self.schema, defaults, flips_axial, design.problems)
        self._add_source(_Source(header, reader, path.parent, book))
        return book

    def _read(self) -> None:
        loads: list[tuple[LoadRows, _Source]] = []
        for source in self.sources:
            for table, sheet_type in source.book.members:
                loads.append((LoadRows(self.vocabulary.loads), source))
                MemberRows(table, source.reader, self.roster, sheet_type, loads[-1][0]).read()
        for source in self.sources:
            for table, entity in source.book.lists:
                if entity.role != "load":
                    read_details(table, entity, source.reader, self.roster)
                elif not table.columns.keys().isdisjoint(BAR_FORCES.keys() - self.schema.keys[entity.name].keys()):
                    table.fault(table.place(0), *PROGRAM_TABLE)
                else:
                    loads.append((self._load_rows([table], LoadRows(entity)), source))
        forces = Forces(self.roster, self.schema)
        for rows, source in loads:
            rows.close()
            with self._listing_faults():
                if len(rows):
                    forces.take(rows, None, ForceEntry({"": rows.place(0)}), source.reader.flip_axial)
        for source in self.sources:
            for item in source.header.items("forces"):
                with self._listing_faults():
                    if entry := read_entry(item, source.header, self.schema):
                        self._read_forces(entry, source, forces)
        forces.finish()

    @staticmethod
    def _load_rows(tables: list[Table], rows: LoadRows) -> LoadRows:
        for table in tables:
            if "load_case" in table.columns:
                message = Text("these are single load cases", "это усилия от отдельных загружений")
                hint = Text("Export their combinations: РСУ or РСН.", "Выгрузите таблицу сочетаний: РСУ или РСН.")
                raise refusal(table.place(table.line, "load_case"), message, hint)
            for batch in table.batches():
                rows.add(table, batch)
        return rows

    def _read_forces(self, entry: ForceEntry, source: _Source, forces: Forces) -> None:
        faults = len(self.design.problems)
        rows = self._force_file(_path(source.folder, entry.file, entry.place("file")))
        long = rows if entry.long_combinations else None
        if entry.long:
            long = self._force_file(_path(source.folder, entry.long, entry.place("long")))
        if len(self.design.problems) == faults and len(rows) and (long is None or len(long)):
            forces.take(rows, long, entry, source.reader.flip_axial)

    def _force_file(self, path: Path) -> LoadRows:
        """The rows of all its sheets. A file that several entries name is read once."""
        if path not in self._force_files:
            faults, book = len(self.design.problems), self._open(path, FORCES)
            entities = {entity.key: entity for _, entity in book.lists}
            entity = next(iter(entities.values()), self.vocabulary.loads)
            sound = len(entities) == 1
            rows = self._load_rows([table for table, _ in book.lists if sound], LoadRows(entity))
            rows.close()
            self._force_files[path] = rows
            if not len(rows) and len(self.design.problems) == faults:
                message = Text(
                    "a table of forces is expected, of either bars or shells, and nothing else",
                    "в файле должна быть только таблица усилий: либо стержней, либо оболочек",
                )
                hint = Text(
                    'It needs a column "element" or "member", and columns of forces.',
                    "В ней нужен столбец «№ элем» или «Имя элемента» и столбцы усилий.",
                )
                raise refusal(Place(str(path)), message, hint)
        return self._force_files[path]


def _path(folder: Path, name: str, place: Place) -> Path:
    """A name written on Windows works elsewhere too."""
    if "\0" in name:
        raise refusal(place, Text("this is not the name of a file", "это не имя файла"))
    return folder / name.replace("\\", "/")
