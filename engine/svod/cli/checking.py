"""`svod check` and `svod explain`."""

import sys
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import click

from svod.cli.console import checking_progress, is_utf8, reading_progress, restore_argument, show, tell, terminal_page
from svod.cli.shared import PATH, clauses_option, codes_option, command, load, warn
from svod.design.header import split_list
from svod.files.problems import Place, printable, refusal
from svod.files.storage import write_output
from svod.language.text import Text
from svod.report.auditing import audit, prepare
from svod.report.baseline import compare, read_baseline
from svod.report.json_writer import write_json
from svod.report.outputs import SUFFIXES, contents
from svod.report.text_writer import write_text

EXIT_CODES = {"compliant": 0, "non_compliant": 1, "incomplete": 3}


@click.command()
@click.argument("design", type=PATH)
@click.option("--format", "shown_as", type=click.Choice(["text", "json"]), default="text", help="What to print.")
@click.option(
    "-o",
    "--output",
    "outputs",
    metavar="FILE",
    type=PATH,
    multiple=True,
    help="Also write .html, .docx, .xlsx, .json, .txt.",
)
@codes_option
@clauses_option
@click.option("--only", metavar="WHAT", multiple=True, help="A topic (detailing, strength, cover…), clause or member.")
@click.option("--all", "everything", is_flag=True, help="List every result, even where no check is due.")
@click.option("--full", is_flag=True, help="Search a remedy for every failure, and derive every result in documents.")
@click.option(
    "--baseline", metavar="OLD.json", type=PATH, help="Show what was mended since that report, and what is new."
)
@command
def check(
    design: Path, shown_as: str, outputs: Sequence[Path], codes: str, clauses: Sequence[Path],
    only: Sequence[str], everything: bool, full: bool, baseline: Path | None, lang: str,
) -> int:  # fmt: skip
    """Check a design.

    Exits 0 if it complies, 1 if a mandatory rule fails, 2 if it cannot be read, and 3 if the check is incomplete.
    """
    for output in outputs:
        if output.suffix.lower() not in SUFFIXES:
            listed = ", ".join(SUFFIXES)
            hint = Text(f"End its name with one of {listed}.", f"Допустимые расширения: {listed}.")
            raise refusal(Place(str(output)), Text("unknown report format", "неизвестный формат отчёта"), hint)
    _protect([design], outputs)
    base = load(clauses, lang)
    earlier = read_baseline(baseline, base) if baseline else None
    with reading_progress(lang) as progress:
        read, evaluator = prepare(design, base, split_list(codes), progress)
    _protect(read.tables, outputs)
    names = {name for member in read.members for name in (member.id, member.mark)}
    words = [
        word for option in map(restore_argument, only) for word in ([option] if option in names else split_list(option))
    ]
    with checking_progress(lang) as checked:
        found = audit(read, evaluator, words, everything, checked)
    resubmission = compare(earlier, found.members, found.results) if earlier else None
    found = replace(found, full=full, resubmission=resubmission)
    warn(found.warnings, lang)
    for output, content in zip(outputs, contents(found, outputs, lang, everything), strict=True):
        write_output(output, content)
    if shown_as == "json":
        show(write_json(found, lang, ascii_only=not is_utf8(sys.stdout)))
    else:
        show(write_text(found, terminal_page(lang), everything))
    if outputs and sys.stderr.isatty():
        tell(Text("Wrote ", "Записано: ")[lang] + ", ".join(printable(str(output)) for output in outputs))
    return EXIT_CODES[found.verdict]


def _protect(inputs: Sequence[Path], outputs: Sequence[Path]) -> None:
    for output in outputs:
        if output.exists() and any(one.exists() and output.samefile(one) for one in inputs):
            message = Text("the report would overwrite the design", "отчёт затёр бы файл проекта")
            raise refusal(Place(str(output)), message)


@click.command("explain")
@click.argument("design", type=PATH)
@click.argument("member")
@click.argument("clause", default="")
@codes_option
@clauses_option
@command
def explain_result(design: Path, member: str, clause: str, codes: str, clauses: Sequence[Path], lang: str) -> int:
    """Show the whole working of a member's results for a clause.

    Without CLAUSE, of all that fail or are undecided.
    """
    from svod.report.explanation import explain

    base = load(clauses, lang)
    with reading_progress(lang) as progress:
        read, evaluator = prepare(design, base, split_list(codes), progress)
    show(explain(read, evaluator, restore_argument(member), restore_argument(clause), terminal_page(lang)))
    return 0
