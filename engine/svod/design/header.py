"""What a design says beside its members."""

from collections.abc import Collection

from svod.design.values import BadValue, read_option
from svod.files.problems import InputError, Problem
from svod.files.yaml_tree import Items, Pairs, Scalar, Tree, is_empty
from svod.language.text import Text, shorten, suggestion
from svod.language.tree import Option

FORMAT = 1
KEYS = ("format", "project", "codes", "compression", "defaults", "members", "tables", "forces", "accepted")
SIGNS = (
    Option("positive", Text("positive", "плюс"), ("положительный", "положительное")),
    Option("negative", Text("negative", "минус"), ("отрицательный", "отрицательное")),
)
START = Text(
    '"svod init design.yaml" writes a file to start from.', "Образец файла создаёт команда «svod init design.yaml»."
)
FIELDS_EXPECTED = Text('"field: value" pairs are expected', "ожидаются пары «поле: значение»")


class Header:
    def __init__(self, pairs: Pairs, problems: list[Problem]) -> None:
        self.pairs, self.problems = pairs, problems

    def fault(self, key: str, message: Text, hint: Text | None) -> None:
        self.problems.append(Problem(self.pairs.keys.get(key, self.pairs.place), message, hint, field=key))

    def text(self, key: str) -> str:
        tree = self.pairs.values.get(key)
        if tree is None or isinstance(tree, Scalar):
            return tree.text if tree else ""
        self.fault(
            key,
            Text("one value is expected", "нужно одно значение"),
            Text("Put it in quotes.", "Возьмите его в кавычки."),
        )
        return ""

    def check_format(self) -> None:
        """Nothing else is reported of a newer format, since its fields may be right."""
        written = shorten(self.text("format"))
        if written in ("", str(FORMAT), f"{FORMAT}.0"):
            return
        message = Text(f'"{written}" is not a format number', f"«{written}» не номер формата")
        hint = Text(f"Write format: {FORMAT}.", f"Укажите format: {FORMAT}.")
        if written.isdecimal() and int(written) > FORMAT:
            message = Text(
                f"format {written} is newer than this svod reads ({FORMAT})",
                f"формат {written} новее того, который читает эта версия svod ({FORMAT})",
            )
            hint = Text("Upgrade svod.", "Обновите svod.")
            raise InputError([Problem(self.pairs.keys["format"], message, hint, field="format")])
        self.fault("format", message, hint)

    def check_keys(self, known: Collection[str] = KEYS) -> None:
        for key in self.pairs.keys:
            if key not in known:
                self.fault(key, Text("unknown field", "неизвестное поле"), suggestion(key, known))

    def codes(self) -> tuple[str, ...]:
        tree, items = self.pairs.values.get("codes"), self.items("codes")
        if (isinstance(tree, Items) and not items) or any(
            not isinstance(item, Scalar) or not item.text for item in items
        ):
            self.fault(
                "codes", Text("a list of codes is expected", "нужен список документов"), Text.same("codes: [sp63-2012]")
            )
        written = ",".join(item.text for item in items if isinstance(item, Scalar))
        return split_list(written)

    def option(self, key: str, options: tuple[Option, ...]) -> str:
        """Its name; empty where it is not given."""
        try:
            return options[read_option(text, options)].name if (text := self.text(key)) else ""
        except BadValue as error:
            self.fault(key, error.message, error.hint)
            return ""

    def items(self, key: str) -> list[Tree]:
        """A list, or one value standing for a list of one."""
        tree = self.pairs.values.get(key)
        return tree.items if isinstance(tree, Items) else [] if tree is None or is_empty(tree) else [tree]

    def defaults(self) -> Pairs:
        tree = self.pairs.values.get("defaults")
        if not (isinstance(tree, Pairs) or is_empty(tree)):
            self.fault("defaults", FIELDS_EXPECTED, Text.same("defaults: {concrete: B25, steel: A500}"))
        return tree if isinstance(tree, Pairs) else Pairs(self.pairs.place)

    def members(self) -> list[Tree]:
        tree = self.pairs.values.get("members")
        if isinstance(tree, Items):
            return tree.items
        if not (is_empty(tree) and self.items("tables")):
            self.fault("members", Text("a list of members is expected", "нужен список элементов"), START)
        return []


def split_list(written: str) -> tuple[str, ...]:
    return tuple(filter(None, (word.strip() for word in written.split(","))))
