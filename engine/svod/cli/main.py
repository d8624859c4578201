"""The `svod` command."""

import sys
import traceback

import click

from svod.cli import checking, comparing, evidence, reference, starting
from svod.cli.console import prepare_streams, tell
from svod.cli.russian import Commands
from svod.cli.shared import INTERNAL_ERROR
from svod.memory import own_the_process
from svod.version import VERSION


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(VERSION, message="svod %(version)s")
def cli() -> None:
    """Checks reinforced-concrete designs against the Russian codes.

    Проверка железобетонных конструкций по сводам правил. Справка на русском: svod --help --lang ru.
    """


for module in (checking, comparing, reference, evidence, starting):
    for value in vars(module).values():
        if isinstance(value, click.Command):
            cli.add_command(value)


def main() -> None:
    own_the_process()
    prepare_streams()
    try:
        cli(prog_name="svod", windows_expand_args=False)
    except Exception:
        traceback.print_exc()
        tell("This is a fault in svod, not in the design. Nothing was checked.")
        sys.exit(INTERNAL_ERROR)
