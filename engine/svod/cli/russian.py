"""Help and usage errors in Russian. Click writes both before it has read `--lang`."""

import os
import sys
from collections.abc import Sequence
from difflib import get_close_matches
from functools import cache
from pathlib import Path
from typing import Any

import click
import yaml

from svod.cli.console import restore_argument, show, tell
from svod.cli.shared import BAD_INPUT
from svod.files.problems import printable

_HELP_FLAGS = ("-h", "--help")


@cache
def _words() -> dict[str, Any]:
    return dict(yaml.safe_load(Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8")))


class Commands(click.Group):
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        lang, rest = _without_lang(args)
        if lang and args[0].startswith("--lang") and rest and not rest[0].startswith("-"):
            args = [rest[0], "--lang", lang, *rest[1:]]
        ctx.meta["russian"] = (lang or os.environ.get("SVOD_LANG")) == "ru"
        if ctx.meta["russian"] and (not rest or rest[0] in _HELP_FLAGS):
            show(self._overview())
            ctx.exit(0 if rest else BAD_INPUT)
        if ctx.meta["russian"] and rest[0] in self.commands and any(flag in rest for flag in _HELP_FLAGS):
            show(_help(self.commands[rest[0]]))
            ctx.exit()
        return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except click.UsageError as error:
            if not ctx.meta["russian"]:
                raise
            command = self.commands.get(ctx.invoked_subcommand or "")
            tell(printable(restore_argument(self._fault(error, command))))
            tell(f"  Справка: svod {f'{command.name} ' if command else ''}--help --lang ru")
            sys.exit(BAD_INPUT)

    def _overview(self) -> str:
        page, words = click.HelpFormatter(), _words()
        page.write_text(words["about"])
        with page.section("Команды"):
            page.write_dl([(name, words["commands"][name]["about"][0]) for name in sorted(self.commands)])
        page.write_paragraph()
        page.write_text(words["start"])
        return page.getvalue()

    def _fault(self, error: click.UsageError, command: click.Command | None) -> str:
        if command is None:
            return f"нет такой команды; есть {', '.join(sorted(self.commands))}"
        if isinstance(error, click.NoSuchOption):
            near = get_close_matches(error.option_name, [flag for one in command.params for flag in one.opts], n=1)
            return f"нет ключа {error.option_name}" + "".join(f"; возможно, имелся в виду {one}" for one in near)
        if isinstance(error, click.BadOptionUsage):
            return f"у ключа {error.option_name} пропущено значение или задано лишнее"
        if isinstance(error, click.MissingParameter):
            return f"не хватает аргумента: {_usage(command)}"
        if isinstance(error, click.BadParameter) and (param := error.param):
            choices = getattr(param.type, "choices", ())
            return f"недопустимое значение {param.opts[-1]}" + f"; допустимо: {', '.join(choices)}" * bool(choices)
        return f"лишние аргументы; имя с пробелом возьмите в кавычки: {_usage(command)}"


def _without_lang(args: Sequence[str]) -> tuple[str, list[str]]:
    words = [part for word in args for part in (word.split("=", 1) if word.startswith("--lang=") else [word])]
    if "--lang" not in words[:-1]:
        return "", words
    at = words.index("--lang")
    return words[at + 1], words[:at] + words[at + 2 :]


def _usage(command: click.Command) -> str:
    return " ".join(filter(None, ("svod", command.name, _words()["commands"][command.name].get("takes"), "[КЛЮЧИ]")))


def _help(command: click.Command) -> str:
    page, own = click.HelpFormatter(), _words()["commands"][command.name]
    page.write_text("\n\n".join([_usage(command), *own["about"]]))
    described, rows = _words()["options"] | own.get("options", {}), []
    for option in (one for one in command.params if isinstance(one, click.Option)):
        *value, about = described[option.opts[-1]]
        value = value or ["|".join(getattr(option.type, "choices", ()))]
        rows.append((f"{', '.join(option.opts)} {value[0]}".strip(), about))
    with page.section("Ключи"):
        page.write_dl(rows)
    return page.getvalue()
