"""A tree as a line of text, in the order in which it was written: with symbols, or with their values."""

from dataclasses import dataclass, field

from svod.language.figures import DIGITS, NO, YES, Figure, localise
from svod.language.method_titles import METHOD_TITLES
from svod.language.text import Text
from svod.language.tree import COMPARISONS, Node

SIGNS = {"+": "+", "-": "−", "*": "·", "/": "/", "<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}

BINDING = {
    "if": 0,
    "either": 0,
    "or": 1,
    "and": 2,
    "not": 3,
    "in": 4,
    "+": 5,
    "-": 5,
    "*": 6,
    "/": 6,
    "neg": 7,
    "^": 8,
}
BINDING |= dict.fromkeys(COMPARISONS, 4)
ATOM = 9
PHRASES = {
    "if": Text("if {0} then {1}, else {2}", "если {0}, то {1}, иначе {2}"),
    "either": Text("{0} or {1}", "{0} или {1}"),
    "and": Text(" and ", " и "),
    "or": Text(" or ", " или "),
    "not": Text("not {0}", "не {0}"),
    "in": Text("{0} is one of ({1})", "{0} из ряда ({1})"),
    "interpolate": Text("interpolate", "интерполяция"),
    "given": Text("{name} is given", "задано {name}"),
    "own": Text("{name} is the member's own", "{name} задано у самого элемента"),
    "unknown": Text("unknown without {name}", "неизвестно без {name}"),
    "assume": Text("{0} (assumed)", "{0} (принято)"),
    "whole_load": Text("({0} under the whole load)", "({0} от полной нагрузки)"),
    "long_term": Text("({0} under the long-term part)", "({0} от длительной части)"),
    "known": Text("{0} is known", "известно {0}"),
    "out_of_scope": Text("out of scope", "вне области применения"),
    "where": Text(" where {0}", ", где {0}"),
    "over": Text("{name}({0}, over each {entity}{where})", "{name}({0}; перебор: {entity}{where})"),
}
AGGREGATES = {
    "sum": Text.same("Σ"),
    "any": Text("any", "хотя бы раз"),
    "all": Text("always", "всегда"),
    "each": METHOD_TITLES["join"],
}


@dataclass(slots=True, eq=False)
class Labelled(Node):
    """A name, table or entity, as a reader knows it; in a trace, with its value."""

    label: Text = field(kw_only=True)
    figure: Figure | None = field(kw_only=True, default=None)


def write(node: Node, lang: str, *, values: bool = False, digits: int = DIGITS) -> str:
    return _Writer(lang, values, digits).write(node)


@dataclass(frozen=True)
class _Writer:
    lang: str
    values: bool
    digits: int

    def write(self, node: Node, least: int = 0) -> str:
        """In brackets if it binds more loosely than `least`."""
        written, binding = self._plain(node)
        return f"({written})" if binding < least else written

    def _label(self, node: Node) -> str:
        return node.label[self.lang] if isinstance(node, Labelled) else node.name

    def _plain(self, node: Node) -> tuple[str, int]:
        op, args, lang = node.op, node.args, self.lang
        binding = BINDING.get(op, ATOM)
        if op in ("name", "number", "option", "truth"):
            return self._leaf(node)
        if op in SIGNS:
            return (
                f"{self.write(args[0], binding)} {SIGNS[op]} {self.write(args[1], binding + (op not in '+*'))}",
                binding,
            )
        if op in ("and", "or"):
            return PHRASES[op][lang].join(self.write(argument, 3) for argument in args), binding
        if op == "neg":
            return f"−{self.write(args[0], binding + 1)}", BINDING["-"]
        if op == "^":
            exponent = self.write(args[1], ATOM)
            return self.write(args[0], ATOM) + {"2": "²", "3": "³"}.get(exponent, f"^{exponent}"), binding
        if op == "if":
            return PHRASES[op][lang].format(
                self.write(args[0], 1), self.write(args[1], 1), self.write(args[2])
            ), binding
        if op == "not":
            return PHRASES[op][lang].format(self.write(args[0], ATOM)), binding
        return self._function(node, [self.write(argument) for argument in args]), binding

    def _function(self, node: Node, args: list[str]) -> str:
        lang, listed = self.lang, "; ".join(args)
        match node.op, node.name:
            case "call", "abs":
                return f"|{listed}|"
            case "call", "sqrt":
                return f"√{self.write(node.args[0], ATOM)}"
            case "call" | "method", name if name in METHOD_TITLES:
                return f"{METHOD_TITLES[name][lang]} ({listed})"
            case "call", _:
                return f"{node.name}({listed})"
            case "lookup", _:
                return f"{self._label(node)} [{listed}]"
            case "interpolate", _:
                points = (f"{x} → {y}" for x, y in zip(args[1::2], args[2::2], strict=True))
                return f"{PHRASES[node.op][lang]}({'; '.join((args[0], *points))})"
            case "in", _:
                return PHRASES["in"][lang].format(args[0], "; ".join(args[1:]))
            case "over", name:
                where = "" if node.args[1].op == "truth" else PHRASES["where"][lang].format(args[1])
                function = AGGREGATES.get(name, Text.same(name))[lang]
                return PHRASES["over"][lang].format(args[0], name=function, entity=self._label(node), where=where)
        return PHRASES[node.op][lang].format(*args, name=self._label(node))

    def _leaf(self, node: Node) -> tuple[str, int]:
        """A value with a unit or a sign is bracketed under a power, and a negative one in any operation."""
        if node.op == "truth":
            return (YES if node.value else NO)[self.lang], ATOM
        if node.op == "option":
            return node.kind.options[int(node.value)].title[self.lang], ATOM
        if node.op == "number":
            written = (
                f"{localise(node.name, self.lang)} {node.kind.unit.name[self.lang] if node.kind.unit else ''}".rstrip()
            )
        elif self.values and isinstance(node, Labelled) and node.figure:
            written = node.figure.write(self.lang, self.digits)
        else:
            return self._label(node), ATOM
        if written[0] in "−≥≤" or "…" in written:
            return written, BINDING["in"]
        return written, BINDING["neg"] if " " in written or "·" in written else ATOM
