"""`svod compare`."""

from collections.abc import Sequence
from pathlib import Path

import click

from svod.cli.console import show, terminal_page
from svod.cli.shared import PATH, clauses_option, command, load, warn
from svod.design.header import split_list


@click.command("compare")
@click.argument("design", type=PATH)
@click.option("--codes", metavar="A,B", default="", help="Two editions of one standard, such as sp63-2012,sp63-2018.")
@click.option("--format", "shown_as", type=click.Choice(["text", "json"]), default="text", help="What to print.")
@clauses_option
@command
def compare_editions(design: Path, codes: str, shown_as: str, clauses: Sequence[Path], lang: str) -> int:
    """Show which results differ between two editions, and why.

    Exits 0 whatever the verdicts are, and 2 if the design cannot be read.
    """
    from svod.report.comparison import compare
    from svod.report.comparison_writer import write_comparison, write_comparison_json

    comparison = compare(design, load(clauses, lang), split_list(codes))
    warn(dict.fromkeys(one for found in comparison.audits for one in found.warnings), lang)
    as_json = shown_as == "json"
    show(write_comparison_json(comparison, lang) if as_json else write_comparison(comparison, terminal_page(lang)))
    return 0
