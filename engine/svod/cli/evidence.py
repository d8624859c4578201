"""The commands that show how far the clause base can be trusted."""

import sys
from collections.abc import Sequence
from pathlib import Path

import click

from svod.base.model import VOCABULARY, Base
from svod.cli.console import is_utf8, restore_argument, show, tell, terminal_page
from svod.cli.shared import PATH, clauses_option, command, load, warn
from svod.design.header import split_list
from svod.files.problems import Place, printable, refusal
from svod.language.text import Text, shorten, suggestion
from svod.traceability.model import ENCODED, TYPED_STATES


@click.command("coverage")
@click.argument("codes", metavar="[CODE]...", nargs=-1)
@click.option("--state", "states", type=click.Choice([ENCODED, *TYPED_STATES]), multiple=True, help="List only these.")
@click.option("--format", "shown_as", type=click.Choice(["text", "json"]), default="text", help="What to print.")
@clauses_option
@command
def show_coverage(
    codes: Sequence[str], states: Sequence[str], shown_as: str, clauses: Sequence[Path], lang: str
) -> int:
    """List every clause of every document with its state, and why it is not encoded."""
    from svod.traceability.coverage import covered_codes, standings
    from svod.traceability.writing import coverage_json, write_coverage

    base = load(clauses, lang)
    known = covered_codes(base)
    for code in codes:
        if code not in known:
            message = Text(f'unknown code "{shorten(code)}"', f"неизвестный документ «{shorten(code)}»")
            raise refusal(Place(), message, suggestion(code, known))
    by_code = {code: standings(base, code) for code in codes or known}
    if shown_as == "json":
        show(coverage_json(base, by_code, states, lang, ascii_only=not is_utf8(sys.stdout)))
    else:
        write_coverage(base, by_code, states, page := terminal_page(lang))
        show(page.text())
    return 0


@click.command("verify")
@click.argument("folder", type=PATH, required=False)
@clauses_option
@click.option("--cases", "with_cases", is_flag=True, help="Print the published cases beside our values.")
@click.option("--mutate", is_flag=True, help="Instead, list the changes to formulas that no example or case notices.")
@click.option("--only", metavar="CLAUSE", multiple=True, help="Mutate only this clause, section or code; or A,B.")
@click.option("--thorough", is_flag=True, help="Also mutate each cell of a table and each option of a list.")
@command
def verify_base(
    folder: Path | None, clauses: Sequence[Path], with_cases: bool, mutate: bool, only: Sequence[str],
    thorough: bool, lang: str,
) -> int:  # fmt: skip
    """Check a FOLDER of your own rules and run its examples; without one, svod's own examples and published cases.

    Exits 0 if all is well, 1 if an example does not hold or a mutant survives, and 2 if a file has a fault.
    """
    own = [*clauses, *([folder] if folder else [])]
    if mutate:
        words = [word for option in only for word in split_list(restore_argument(option))]
        return _mutate(load(own, lang), words, thorough, lang)
    if only or thorough:
        raise refusal(Place(), Text("--only and --thorough need --mutate", "для --only и --thorough нужен --mutate"))
    return _verify(load(own, lang), with_cases, lang)


def _verify(base: Base, with_cases: bool, lang: str) -> int:
    from svod.evaluate.examples import verify
    from svod.traceability.cases import failures_of, read_cases, write_cases
    from svod.traceability.consistency import by_file, loose_ends

    own = [document for document in base.documents.values() if not document.builtin]
    documents = own or list(base.documents.values())
    found, cases = verify(base, documents), read_cases() if with_cases or not own else []
    failures = found.failures + failures_of(cases, base) + [gap for document, gap in found.gaps if document.builtin]
    if with_cases:
        write_cases(cases, page := terminal_page(lang))
        show(page.text() + "\n")
    warn([gap for document, gap in found.gaps if not document.builtin], lang)
    warn(by_file(loose_ends(base)), lang)
    for failure in failures:
        tell(failure.render(lang))
    held = [clause for document in documents if document.code != VOCABULARY for clause in document.clauses]
    rules, computed = sum(len(clause.rules) for clause in held), sum(case.model_computed for case in cases)
    counts = (len(held), rules, found.examples, len(cases) - computed, computed, len(failures))
    summary = Text(
        "{} clauses, {} rules, {} examples, {} published and {} model-computed cases: {} failed\n",
        "Пунктов: {}, правил: {}, примеров: {}, опубликованных расчётов: {}, расчётов модели: {}; ошибок: {}\n",
    )
    show(summary[lang].format(*counts))
    return 1 if failures else 0


def _mutate(base: Base, only: Sequence[str], thorough: bool, lang: str) -> int:
    from svod.traceability.cases import read_cases
    from svod.traceability.survivors import choose_clauses, mutate

    has_own = not all(document.builtin for document in base.documents.values())
    found = mutate(base, choose_clauses(base, only, has_own), read_cases(), thorough)
    lines = []
    for file in dict.fromkeys(mutant.place.file for mutant in found.survivors):
        lines += [file, *(f"{one.place.line:>6}  {one.name}" for one in found.survivors if one.place.file == file)]
    warn(found.stale, lang)
    summary = Text(
        "{} mutants: {} explained as equivalent, {} unnoticed", "Изменений: {}; равносильных: {}, незамеченных: {}"
    )
    lines.append(summary[lang].format(found.tried, found.explained, len(found.survivors)))
    show("".join(f"{printable(line)}\n" for line in lines))
    return 1 if found.survivors else 0
