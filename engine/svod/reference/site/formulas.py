"""The formulas of clause files on a page."""

from markupsafe import Markup

from svod.base.labels import label_of, labelled
from svod.base.model import Formula, Quantity, Value
from svod.base.program import Check, Program
from svod.language.mathml import IF, OTHERWISE, cases, equation, typeset, typeset_symbol
from svod.language.printing import write
from svod.language.text import Text
from svod.language.tree import Node
from svod.language.units import NO_UNIT
from svod.reference.site.sheet import Sheet

# A condition longer than this, in characters, becomes a list.
_LONGEST_CONDITION = 90
_LISTS = {
    "and": Text("all of these:", "выполнены все условия:"),
    "or": Text("any of these:", "выполнено любое из условий:"),
}


def symbol(value: Value, lang: str) -> Markup:
    return Markup(typeset_symbol(label_of(value)[lang]))


def unit_name(value: Value) -> Text:
    return (value.kind.unit or NO_UNIT).name


def inline(sheet: Sheet, formula: Formula, program: Program) -> Markup:
    return Markup(typeset(labelled(formula.tree, program), sheet.lang))


def laid_out(sheet: Sheet, node: Node) -> Markup:
    """Cases one under another, and a long condition as a list."""
    if node.op == "if":
        rows = []
        for value, condition in cases(node):
            when = sheet.join([IF, laid_out(sheet, condition)], " ") if condition else OTHERWISE
            cells = [sheet.tag("div", laid_out(sheet, value)), sheet.tag("div", when, style="when")]
            # A number reads as in print, before its condition; a statement reads better after it.
            rows.append(sheet.tag("div", *(cells if node.kind.category == "number" else reversed(cells))))
        return sheet.tag("div", *rows, style="cases")
    if node.op in _LISTS and len(write(node, sheet.lang)) > _LONGEST_CONDITION:
        return sheet.join([_LISTS[node.op], sheet.items(laid_out(sheet, part) for part in node.args)])
    return Markup(typeset(node, sheet.lang))


def _displayed(sheet: Sheet, left: str, tree: Node, number: str = "") -> Markup:
    return sheet.tag(
        "div",
        sheet.tag("div", Markup(left), style="left") if left else None,
        sheet.tag("div", laid_out(sheet, tree), style="right"),
        sheet.tag("div", f"({number})", style="number") if number else None,
        style="formula",
    )


def definition(sheet: Sheet, quantity: Quantity, program: Program) -> Markup:
    left = equation([symbol(quantity, sheet.lang), ""]) if quantity.kind.category == "number" else ""
    # A replacement with `where` is compiled to a choice between its own formula and the one that it replaces.
    tree = quantity.formula.tree.args[1] if quantity.where else quantity.formula.tree
    shown = _displayed(sheet, left, labelled(tree, program), quantity.number)
    if quantity.converges_to:
        words = Text("A first guess, refined until it equals ", "Первое приближение; уточняется до совпадения с ")
        shown += sheet.tag("div", words, sheet.tag("code", quantity.converges_to), style="condition")
    return shown + _condition(sheet, Text("Only when", "Только когда"), quantity.where, program)


def requirement(sheet: Sheet, check: Check, program: Program) -> Markup:
    parts = [_displayed(sheet, "", labelled(check.require.tree, program))]
    for formula, wanted in check.due:
        words = Text("Applies when", "Применяется, когда") if wanted else Text("Except when", "Не применяется, когда")
        parts.append(_condition(sheet, words, formula, program))
    parts.append(
        _condition(
            sheet, Text("Can pass only if", "Может считаться выполненным, только если"), check.rule.within, program
        )
    )
    return sheet.join(parts)


def _condition(sheet: Sheet, words: Text, formula: Formula | None, program: Program) -> Markup:
    if formula is None:
        return Markup()
    shown = laid_out(sheet, labelled(formula.tree, program))
    return sheet.tag("div", sheet.tag("b", words), " ", shown, style="condition")
