"""A tree as HTML with MathML: with symbols, or with their values.

Browsers do not break a `<math>` element across lines. So a formula is a run of short ones, with its words as ordinary
text between them, and wraps like a sentence.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from html import escape

from svod.language.figures import DIGITS, Figure
from svod.language.method_titles import METHOD_TITLES
from svod.language.printing import AGGREGATES, ATOM, BINDING, PHRASES, SIGNS, Labelled, write
from svod.language.text import Text
from svod.language.tree import COMPARISONS, Node

IF, OTHERWISE = Text("if", "если"), Text("otherwise", "иначе")

# Cases and tall brackets cannot wrap, so a longer formula (in characters of plain text) does without them.
_LONGEST_UNBROKEN = 70
_SYMBOL = re.compile(r"([^\W_]+)('*)(?:_([^\s/]+))?")
_INDEXED_GROUP = re.compile(r"\(([^\W_]+/[^\W_]+)\)_([^\s/]+)")
_NUMBER = re.compile(r"([−≥≤]?)(\d[\d.,]*)(?:·10\^(−?\d+))?")


@dataclass(frozen=True, slots=True)
class _Piece:
    markup: str
    is_words: bool = False
    is_tall: bool = False
    # The line may end after it.
    breaks: bool = False


_Pieces = list[_Piece]


def typeset(node: Node, lang: str, *, values: bool = False, digits: int = DIGITS) -> str:
    return _flow(_Setter(lang, values, digits).set(node))


def typeset_symbol(label: str) -> str:
    """A symbol such as `A'_s` or `μ_s,min`. Any other label stays words."""
    return _flow(_symbol(label))


def typeset_figure(figure: Figure, lang: str, digits: int = DIGITS) -> str:
    written = figure.write(lang, digits)
    return _flow(_measure(written) if figure.kind.category == "number" else [_words(written)])


def equation(sides: Iterable[str]) -> str:
    """Typeset sides joined by equals signs, without those that repeat."""
    return _flow([_sign("=")]).join(dict.fromkeys(sides))


def cases(node: Node) -> list[tuple[Node, Node | None]]:
    """The values of a chain of `if`, each with its condition. The last has none."""
    return [(node.args[1], node.args[0]), *cases(node.args[2])] if node.op == "if" else [(node, None)]


def _flow(pieces: _Pieces) -> str:
    written, run = [], ""
    for piece in [*pieces, _words("")]:
        run += "" if piece.is_words else piece.markup
        if run and (piece.is_words or piece.breaks):
            written.append(f'<math displaystyle="true">{run}</math>{"<wbr>" * piece.breaks}')
            run = ""
        written.append(piece.markup * piece.is_words)
    return "".join(written)


def _row(pieces: _Pieces) -> str:
    parts = [f"<mtext>{one.markup.replace(' ', '&#160;')}</mtext>" if one.is_words else one.markup for one in pieces]
    return parts[0] if len(parts) == 1 else f"<mrow>{''.join(parts)}</mrow>"


def _words(words: str) -> _Piece:
    return _Piece(escape(words), is_words=True)


def _sign(sign: str, breaks: bool = True) -> _Piece:
    return _Piece(f'<mo form="infix" stretchy="false">{escape(sign)}</mo>', breaks=breaks)


def _prefix(sign: str) -> _Piece:
    return _Piece(f'<mo form="prefix" lspace="0" rspace="0" stretchy="false">{escape(sign)}</mo>')


def _upright(name: str) -> str:
    return f'<mi mathvariant="normal">{escape(name)}</mi>'


def _joined(parts: Sequence[_Pieces], between: _Piece) -> _Pieces:
    return [piece for number, part in enumerate(parts) for piece in [between] * bool(number) + part]


def _symbol(label: str) -> _Pieces:
    """A trace adds the row in square brackets: `h_0[bottom]`."""
    name, bracket, where = label.partition("[")
    if group := _INDEXED_GROUP.fullmatch(name):
        inner = f"<mrow><mo>(</mo>{_row(_symbol(group[1]))}<mo>)</mo></mrow>"
        return [_Piece(f"<msub>{inner}{_upright(group[2])}</msub>")] + [_words(bracket + where)] * bool(bracket)
    matches = [match for part in name.split("/") if (match := _SYMBOL.fullmatch(part))]
    if len(matches) != name.count("/") + 1:
        return [_words(label)]
    parts = []
    for letters, primes, index in (match.groups() for match in matches):
        markup = f"<mi>{letters}</mi>"
        # A math font draws its prime for a superscript; an apostrophe is already raised in any font.
        markup = f"<mrow>{markup}<mtext>{'ʹ' * len(primes)}</mtext></mrow>" if primes else markup
        parts.append([_Piece(f"<msub>{markup}{_upright(index)}</msub>" if index else markup)])
    return _joined(parts, _prefix("/")) + [_words(bracket + where)] * bool(bracket)


def _measure(written: str) -> _Pieces:
    """A number or a range, and its unit."""
    numbers, _, unit = written.partition(" ")
    parts = []
    for number in numbers.split("…"):
        if match := _NUMBER.fullmatch(number):
            sign, digits, exponent = match.groups()
            power = f"<mo>·</mo><msup><mn>10</mn><mn>{exponent}</mn></msup>" if exponent else ""
            parts.append([_prefix(sign)] * bool(sign) + [_Piece(f"<mn>{digits}</mn>{power}")])
        else:
            parts.append([_Piece(f"<mn>{escape(number)}</mn>")])
    pieces = _joined(parts, _prefix("…"))
    pieces += [_Piece(f'<mspace width="0.2em"></mspace><mtext>{escape(unit)}</mtext>')] * bool(unit)
    return [_Piece(f"<mrow>{''.join(piece.markup for piece in pieces)}</mrow>")]


def _phrase(template: str, *args: _Pieces, **named: _Pieces) -> _Pieces:
    pieces: _Pieces = []
    for number, part in enumerate(re.split(r"\{(\w+)\}", template)):
        if number % 2:
            pieces += args[int(part)] if part.isdigit() else named[part]
        elif part:
            pieces.append(_words(part))
    return pieces


@dataclass(frozen=True)
class _Setter:
    lang: str
    values: bool
    digits: int

    def set(self, node: Node, least: int = 0) -> _Pieces:
        """In brackets if it binds more loosely than `least`."""
        pieces, binding = self._plain(node)
        return self._fenced(node, pieces) if binding < least else pieces

    def _text(self, node: Node) -> str:
        return write(node, self.lang, values=self.values, digits=self.digits)

    def _label(self, node: Node) -> str:
        return node.label[self.lang] if isinstance(node, Labelled) else node.name

    def _fenced(self, node: Node, pieces: _Pieces, brackets: str = "()") -> _Pieces:
        if any(piece.is_tall for piece in pieces) and len(self._text(node)) <= _LONGEST_UNBROKEN:
            left, right = (f'<mo stretchy="true" lspace="0" rspace="0">{bracket}</mo>' for bracket in brackets)
            return [_Piece(f"<mrow>{left}{_row(pieces)}{right}</mrow>", is_tall=True)]
        if pieces[0].is_words or pieces[-1].is_words:
            return [_words(brackets[0]), *pieces, _words(brackets[1])]
        return [_prefix(brackets[0]), *pieces, _prefix(brackets[1])]

    def _plain(self, node: Node) -> tuple[_Pieces, int]:
        op, args, lang = node.op, node.args, self.lang
        binding = BINDING.get(op, ATOM)
        if op in ("name", "number", "option", "truth"):
            return self._leaf(node)
        if op == "/":
            fraction = f"<mfrac>{_row(self.set(args[0]))}{_row(self.set(args[1]))}</mfrac>"
            return [_Piece(fraction, is_tall=True)], BINDING["neg"]
        if op in SIGNS:
            left, right = self.set(args[0], binding), self.set(args[1], binding + (op not in "+*"))
            if op in COMPARISONS and args[0].kind.category == "option":
                return [*left, _words(f" {SIGNS[op]} "), *right], binding
            return [*left, _sign(SIGNS[op]), *right], binding
        if op in ("and", "or"):
            return _joined([self.set(part, BINDING["not"]) for part in args], _words(PHRASES[op][lang])), binding
        if op == "neg":
            return [_prefix("−"), *self.set(args[0], binding)], BINDING["-"]
        if op == "^":
            base, exponent = self.set(args[0], ATOM), _row(self.set(args[1]))
            return [_Piece(f"<msup>{_row(base)}{exponent}</msup>", is_tall=any(one.is_tall for one in base))], binding
        if op == "if":
            return self._choice(node)
        if op == "not":
            return _phrase(PHRASES[op][lang], self.set(args[0], ATOM)), binding
        return self._function(node, [self.set(argument) for argument in args]), binding

    def _choice(self, node: Node) -> tuple[_Pieces, int]:
        lang, (condition, then, otherwise) = self.lang, node.args
        if node.kind.category != "number" or len(self._text(node)) > _LONGEST_UNBROKEN:
            parts = self.set(condition, 1), self.set(then, 1), self.set(otherwise)
            return _phrase(PHRASES["if"][lang], *parts), BINDING["if"]
        rows = ""
        for value, when in cases(node):
            words = [_words(f"{IF[lang]} "), *self.set(when, 1)] if when else [_words(OTHERWISE[lang])]
            cells = (f'<mtd style="text-align:left">{_row(cell)}</mtd>' for cell in (self.set(value), words))
            rows += f"<mtr>{''.join(cells)}</mtr>"
        return [_Piece(f"<mrow><mo>{{</mo><mtable>{rows}</mtable><mo>}}</mo></mrow>", is_tall=True)], ATOM

    def _function(self, node: Node, args: list[_Pieces]) -> _Pieces:
        lang, comma = self.lang, _Piece('<mo lspace="0" rspace="0.3em">;</mo>', breaks=True)
        label = [_words(self._label(node))]
        match node.op, node.name:
            case "call", "abs":
                return self._fenced(node, args[0], "||")
            case "call", "sqrt":
                return [_Piece(f"<msqrt>{_row(args[0])}</msqrt>", is_tall=any(one.is_tall for one in args[0]))]
            case "call" | "method", name if name in METHOD_TITLES:
                return [_words(f"{METHOD_TITLES[name][lang]} "), *self._fenced(node, _joined(args, comma))]
            case "call", name:
                return [_Piece(_upright(name)), *self._fenced(node, _joined(args, comma))]
            case "lookup", _:
                return [*label, _words(" ["), *_joined(args, _words("; ")), _words("]")]
            case "interpolate", _:
                points = [[*x, _sign("→", breaks=False), *y] for x, y in zip(args[1::2], args[2::2], strict=True)]
                return [_words(PHRASES[node.op][lang]), *self._fenced(node, _joined([args[0], *points], comma))]
            case "in", _:
                return _phrase(PHRASES["in"][lang], args[0], _joined(args[1:], _words("; ")))
            case "over", name:
                where = [] if node.args[1].op == "truth" else _phrase(PHRASES["where"][lang], args[1])
                function = [_words(AGGREGATES.get(name, Text.same(name))[lang])]
                return _phrase(PHRASES["over"][lang], args[0], name=function, entity=label, where=where)
        return _phrase(PHRASES[node.op][lang], *args, name=label)

    def _leaf(self, node: Node) -> tuple[_Pieces, int]:
        """A value with a unit or a sign is bracketed under a power, and a negative one in any operation."""
        written = self._text(node)
        has_value = self.values and isinstance(node, Labelled) and node.figure
        if node.op in ("truth", "option") or node.kind.category != "number":
            return [_words(written)], ATOM
        if node.op == "name" and not has_value:
            return _symbol(written), BINDING["*"] if "/" in written else ATOM
        if written[0] in "−≥≤" or "…" in written:
            return _measure(written), BINDING["in"]
        return _measure(written), BINDING["neg"] if " " in written or "·" in written else ATOM
