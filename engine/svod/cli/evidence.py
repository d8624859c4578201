"""The commands that show how far the clause base can be trusted."""

from collections.abc import Sequence
from pathlib import Path

import click

from svod.base.loading import load_base
from svod.base.model import VOCABULARY
from svod.cli.console import show, tell
from svod.cli.shared import PATH, clauses_option, command
from svod.language.text import Text


@click.command("verify")
@click.argument("folder", type=PATH, required=False)
@clauses_option
@command
def verify_base(folder: Path | None, clauses: Sequence[Path], lang: str) -> int:
    """Check the clause base, with any FOLDER of your own, and run every example.

    Exits 0 if all is well, 1 if an example does not hold, and 2 if a file has a fault.
    """
    from svod.design.members import Schema
    from svod.evaluate.examples import ExampleRun, verify
    from svod.traceability.cases import by_program, read_cases

    base = load_base([*clauses, *([folder] if folder else [])], fresh=True)
    found = verify(base)
    failures = found.failures + [gap for document, gap in found.gaps if document.builtin]
    for program, cases in by_program(read_cases(), base):
        failures += ExampleRun(program, Schema(base), [case.trial() for case in cases]).failures()
    for document, gap in found.gaps:
        if not document.builtin:
            tell(Text("warning: ", "предупреждение: ")[lang] + gap.render(lang))
    for failure in failures:
        tell(failure.render(lang))
    held = [clause for code, document in base.documents.items() if code != VOCABULARY for clause in document.clauses]
    counts = (len(held), sum(len(clause.rules) for clause in held), found.examples, len(failures))
    summary = Text(
        "{} clauses, {} rules, {} examples: {} failed\n", "Пунктов: {}, правил: {}, примеров: {}; ошибок: {}\n"
    )
    show(summary[lang].format(*counts))
    return 1 if failures else 0
