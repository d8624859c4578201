"""What the commands have in common."""

import sys
from collections.abc import Callable, Iterable, Sequence
from functools import wraps
from pathlib import Path
from typing import Any

import click

from svod.base.loading import load_base
from svod.base.model import Base
from svod.cli.console import tell
from svod.files.problems import InputError, Problem
from svod.language.text import LANGUAGES, Text

BAD_INPUT = 2
# Neither may be mistaken for a verdict.
INTERNAL_ERROR, INTERRUPTED = 70, 130

PATH = click.Path(path_type=Path, readable=False)

codes_option = click.option("--codes", metavar="A,B", default="", help="Codes to check by, instead of the design's.")
clauses_option = click.option(
    "--clauses", metavar="FOLDER", type=PATH, multiple=True, help="A folder of your own rules."
)


def command(function: Callable[..., int]) -> Callable[..., None]:
    """Gives a command `--lang`, and turns its result or its refusal into the exit code."""

    @click.option("--lang", type=click.Choice(LANGUAGES), default="en", envvar="SVOD_LANG", help="Language / язык.")
    @wraps(function)
    def run(lang: str, **options: Any) -> None:
        try:
            sys.exit(function(lang=lang, **options))
        except InputError as error:
            tell(error.render(lang))
            sys.exit(BAD_INPUT)
        except KeyboardInterrupt:
            sys.exit(INTERRUPTED)

    return run


def warn(problems: Iterable[Problem], lang: str) -> None:
    for problem in problems:
        tell(Text("warning: ", "предупреждение: ")[lang] + problem.render(lang))


def load(clauses: Sequence[Path], lang: str) -> Base:
    def note() -> None:
        if sys.stderr.isatty():
            tell(
                Text(
                    "Compiling the clauses; later runs start faster.",
                    "Компиляция пунктов; следующие запуски будут быстрее.",
                )[lang]
            )

    return load_base(clauses, on_compile=note)
