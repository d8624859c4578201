"""The commands that look clauses up."""

from collections.abc import Sequence
from pathlib import Path

import click

from svod.base.model import VOCABULARY
from svod.cli.console import restore_argument, show, terminal_page
from svod.cli.shared import clauses_option, command, load


@click.command("show")
@click.argument("clause", nargs=-1)
@clauses_option
@command
def show_reference(clause: Sequence[str], clauses: Sequence[Path], lang: str) -> int:
    """Show a clause, found by its number or by a table, formula or symbol in it.

    With nothing, list the clauses; "fields" lists the fields of a design file.
    """
    from svod.reference.finding import find_clauses, find_entries
    from svod.reference.terminal import show_clause, show_contents, show_entry, show_fields

    base, page, query = load(clauses, lang), terminal_page(lang), restore_argument(" ".join(clause))
    if query == "fields":
        show_fields(base, page)
    elif not query:
        show_contents(
            base,
            [one for code, document in base.documents.items() if code != VOCABULARY for one in document.clauses],
            page,
        )
    elif len(found := find_clauses(query, base)) > 3:
        show_contents(base, found, page)
    else:
        for one in found:
            show_clause(base, one, page)
    for standing in find_entries(query, base):
        show_entry(base, standing, page)
    show(page.text())
    return 0
