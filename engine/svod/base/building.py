"""Clause files to a checked base. Importing this brings in Lark and SymPy, so only a cold start does."""

from collections.abc import Sequence

from svod.base.compiling import compile_documents
from svod.base.folders import DOCUMENT_FILE, Folder
from svod.base.homes import Homes
from svod.base.model import VOCABULARY, Base, Clause, Document, clause_order
from svod.base.program import Program
from svod.base.reading import read_clause, read_document, read_lists
from svod.base.schema import Section, Source
from svod.files.problems import InputError, Place, Problem
from svod.files.storage import decode
from svod.files.yaml_tree import parse_yaml
from svod.language.text import Text, suggestion


def build_base(folders: Sequence[Folder], start: Base) -> Base:
    """`start` with the folders' documents added; it is left as it was.

    Raises every fault of the first stage that has any: reading, then formulas, then links.
    """
    base = Base(dict(start.documents), dict(start.options), dict(start.entities))
    builder = _Builder(base)
    for folder in sorted(folders, key=_reading_order):
        builder.read(folder)
    builder.stop_at_faults()
    base.documents = builder.in_order()
    added = [document for code, document in base.documents.items() if code not in start.documents]
    builder.stop_at_faults()
    compile_documents(added, base, builder.sources)
    builder.stop_at_faults()
    builder.link(added)
    builder.stop_at_faults()
    return base


def _reading_order(folder: Folder) -> tuple[bool, bool]:
    """The design's lists come first, since every other document names them."""
    return not folder.builtin, folder.path.name != VOCABULARY


class _Builder:
    def __init__(self, base: Base) -> None:
        self.base = base
        self.problems: list[Problem] = []
        self.sources: dict[str, Source] = {}
        self.documents = base.documents

    def stop_at_faults(self) -> None:
        if self.problems:
            raise InputError(
                source.with_excerpt(problem) if (source := self.sources.get(problem.place.file)) else problem
                for problem in self.problems
            )

    def _section(self, file: str, content: bytes) -> Section | None:
        try:
            text = decode(content, file, [])
            self.sources[file] = Source(text, self.problems)
            return Section(parse_yaml(text, file, self.problems), self.sources[file], Place(file, 1, 1))
        except InputError as error:
            self.problems += error.problems
            return None

    def read(self, folder: Folder) -> None:
        header = folder.path / DOCUMENT_FILE
        files = {header: b""} | folder.files
        sections = {path: section for path, content in files.items() if (section := self._section(str(path), content))}
        for section in sections.values() if folder.builtin else ():
            read_lists(section, self.base)
        if header not in sections:
            return
        document = read_document(sections.pop(header), folder.path.resolve().name, folder.builtin)
        if not (folder.builtin or document.uses or document.extends):
            document.uses = tuple(dict.fromkeys(other.family for other in self.documents.values() if other.default))
        if document.code in self.documents or any(document.family == other.family for other in self.documents.values()):
            message = Text(f'the code "{document.code}" is taken', f"код «{document.code}» уже занят")
            hint = Text(f'Give another "code" in {DOCUMENT_FILE}.', f"Задайте другой «code» в {DOCUMENT_FILE}.")
            self.problems.append(Problem(Place(str(folder.path)), message, hint))
            return
        self.documents[document.code] = document
        clauses: dict[str, Clause] = {}
        for section in sections.values():
            clause = read_clause(section, document, self.base)
            if clause.number and (twin := clauses.get(clause.number)):
                message = Text(
                    f"clause {clause.number} is also in {twin.place.file}",
                    f"пункт {clause.number} уже есть в {twin.place.file}",
                )
                self.problems.append(Problem(clause.place, message))
            clauses[clause.number] = clause
        document.clauses = sorted(clauses.values(), key=lambda clause: clause_order(clause.number))

    def in_order(self) -> dict[str, Document]:
        """Each document after those that it builds on."""
        ordered: dict[str, Document] = {}
        waiting = list(self.documents.values())

        def lacks(document: Document) -> list[str]:
            families = {done.family for done in ordered.values()}
            lacking = [family for family in document.uses if family not in families]
            return [document.extends] if document.extends and document.extends not in ordered else lacking

        while ready := next((document for document in waiting if not lacks(document)), None):
            if ready.extends:
                ready.family = ordered[ready.extends].family
            ordered[ready.code] = ready
            waiting.remove(ready)
        for document in waiting:
            name = lacks(document)[0]
            known = list(ordered) if name == document.extends else [done.family for done in ordered.values()]
            message = Text(f'cannot build on "{name}"', f"нельзя опереться на «{name}»")
            self.problems.append(Problem(document.place, message, suggestion(name, known)))
        return ordered

    def link(self, documents: Sequence[Document]) -> None:
        """Each document is checked together with the default ones of other standards."""
        defaults = [document for document in self.base.documents.values() if document.default]
        choices = {
            frozenset((document, *(other for other in defaults if other.family != document.family))): None
            for document in documents
            if document.code != VOCABULARY
        }
        for chosen in choices:
            try:
                program = Program(
                    self.base, [document for document in self.base.documents.values() if document in chosen]
                )
                self.problems += Homes(program).problems()
                self._check_covers(program)
            except InputError as error:
                self.problems += error.problems

    def _check_covers(self, program: Program) -> None:
        demands = {demand.name: demand for demand in program.demands}
        for check in program.checks:
            for name in check.covers:
                if name not in demands or not set(demands[name].chain) <= set(check.chain):
                    message = Text(f'this rule cannot cover "{name}"', f"это правило не может покрывать «{name}»")
                    fitting = [demand.name for demand in program.demands if set(demand.chain) <= set(check.chain)]
                    self.problems.append(Problem(check.rule.place, message, suggestion(name, fitting)))
