"""`svod init`."""

from pathlib import Path

import click

from svod.cli.console import show
from svod.cli.shared import PATH, command
from svod.files.problems import Place, printable, refusal
from svod.files.storage import write_output
from svod.language.text import Text
from svod.resources import shipped


@click.command()
@click.argument("file", type=PATH)
@click.option("--force", is_flag=True, help="Replace the file if it exists.")
@command
def init(file: Path, force: bool, lang: str) -> int:
    """Write a starter design."""
    place = Place(str(file))
    if file.suffix.lower() not in (".yaml", ".yml"):
        raise refusal(place, Text("a starter design is a .yaml file", "образец проекта — это файл .yaml"))
    if file.exists() and not force:
        hint = Text("Choose another name, or add --force.", "Выберите другое имя или добавьте --force.")
        raise refusal(place, Text("the file exists", "файл уже существует"), hint)
    write_output(file, (shipped("examples") / f"starter.{lang}.yaml").read_text(encoding="utf-8"))
    name = printable(str(file))
    show(
        Text(
            f"Wrote {name}. Check it with: svod check {name}\n",
            f"Создан {name}. Проверка: svod check {name} --lang ru\n",
        )[lang]
    )
    return 0
