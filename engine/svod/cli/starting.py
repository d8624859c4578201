"""`svod init` and `svod schema`."""

import json
import sys
from collections.abc import Sequence
from pathlib import Path

import click

from svod.cli.console import is_utf8, show
from svod.cli.shared import PATH, clauses_option, command, load
from svod.files.problems import Place, printable, refusal
from svod.files.storage import write_output
from svod.language.text import Text
from svod.resources import shipped


@click.command()
@click.argument("file", type=PATH)
@click.option("--force", is_flag=True, help="Replace the file if it exists.")
@command
def init(file: Path, force: bool, lang: str) -> int:
    """Write a starter design, as a .yaml file or an .xlsx workbook."""
    place = Place(str(file))
    if file.suffix.lower() not in (".yaml", ".yml", ".xlsx"):
        message = Text("a starter design is a .yaml or .xlsx file", "образец проекта — это файл .yaml или .xlsx")
        raise refusal(place, message)
    if file.exists() and not force:
        hint = Text("Choose another name, or add --force.", "Выберите другое имя или добавьте --force.")
        raise refusal(place, Text("the file exists", "файл уже существует"), hint)
    if file.suffix.lower() == ".xlsx":
        from svod.tables.workbook import starter_workbook

        write_output(file, starter_workbook(load((), lang), lang))
    else:
        write_output(file, (shipped("examples") / f"starter.{lang}.yaml").read_text(encoding="utf-8"))
    name = printable(str(file))
    show(
        Text(
            f"Wrote {name}. Check it with: svod check {name}\n",
            f"Создан {name}. Проверка: svod check {name} --lang ru\n",
        )[lang]
    )
    return 0


@click.command()
@click.argument("kind", type=click.Choice(["design", "clause"]), default="design")
@click.option("-o", "--output", metavar="FILE", type=PATH, help="Write it to a file.")
@clauses_option
@command
def schema(kind: str, output: Path | None, clauses: Sequence[Path], lang: str) -> int:
    """Print the JSON Schema of a design file or of a clause file, for editors."""
    from svod.reference.json_schema import clause_schema, design_schema

    data = (design_schema if kind == "design" else clause_schema)(load(clauses, lang), lang)
    if output:
        write_output(output, json.dumps(data, ensure_ascii=False, indent=1) + "\n")
    else:
        show(json.dumps(data, ensure_ascii=not is_utf8(sys.stdout), indent=1) + "\n")
    return 0
