"""The commands that look clauses up."""

from collections.abc import Sequence
from pathlib import Path

import click

from svod.base.model import VOCABULARY
from svod.cli.console import restore_argument, show, tell, terminal_page
from svod.cli.shared import PATH, clauses_option, command, load
from svod.files.problems import Place, refusal
from svod.language.text import Text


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
    if query in ("fields", "поля"):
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


@click.command("search")
@click.argument("words", nargs=-1, required=True)
@click.option("--all", "everything", is_flag=True, help="List every match, not only the best.")
@clauses_option
@command
def search_reference(words: Sequence[str], everything: bool, clauses: Sequence[Path], lang: str) -> int:
    """Search the reference by words in either language, or by a clause's number, a formula's or a symbol.

    Exits 1 when nothing is found.
    """
    from svod.reference.catalogue import Catalogue
    from svod.reference.search import Index
    from svod.reference.terminal import show_matches

    page = terminal_page(lang)
    found = Index(Catalogue(load(clauses, lang))).search(restore_argument(" ".join(words)))
    show_matches(found, everything, page)
    show(page.text())
    return 0 if found else 1


@click.command("site")
@click.option("--out", metavar="FOLDER", type=PATH, help="Write the site here: a new, empty or earlier built folder.")
@click.option("--serve", is_flag=True, help="Serve it to this computer alone, until Ctrl+C.")
@click.option("--port", type=click.IntRange(0, 65535), default=8063, show_default=True, help="0 takes a free one.")
@clauses_option
@command
def site(out: Path | None, serve: bool, port: int, clauses: Sequence[Path], lang: str) -> int:
    """Build the reference site in both languages. It needs no network."""
    import contextlib
    import tempfile

    from svod.reference.site.building import build_site
    from svod.reference.site.serving import LOOPBACK, open_server

    if not out and not serve:
        raise refusal(Place(), Text("give --out FOLDER or --serve", "укажите --out ПАПКА или --serve"))
    base = load(clauses, lang)
    with contextlib.ExitStack() as stack:
        folder = out or Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="svod-")))
        # A port in use is reported before the wait, not after it.
        server = stack.enter_context(open_server(folder, port)) if serve else None
        tell(Text("Building the site, which may take a minute…", "Сборка сайта, около минуты…")[lang])
        is_chosen = click.get_current_context().get_parameter_source("lang") != click.core.ParameterSource.DEFAULT
        build_site(base, folder, lang if is_chosen else None)
        address = f"http://{LOOPBACK}:{server.server_port}/" if server else str(folder / "index.html")
        show(f"{Text('Open', 'Откройте')[lang]} {address}\n")
        if server:
            tell(Text("Ctrl+C stops the server.", "Остановить сервер: Ctrl+C.")[lang])
            with contextlib.suppress(KeyboardInterrupt):
                server.serve_forever()
    return 0
