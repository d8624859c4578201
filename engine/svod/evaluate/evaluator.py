"""Works out quantities on demand, each once, as columns over all the members."""

import copy
from collections.abc import Container, Sequence
from typing import cast

import numpy as np

from svod.base.homes import Homes, inside, own_chain
from svod.base.model import VOCABULARY, Chain, Field, Quantity, Value
from svod.base.program import Program
from svod.design.model import Member
from svod.evaluate.aggregates import Owners, aggregate
from svod.evaluate.arithmetic import interpolate
from svod.evaluate.column import (
    ASSUMED,
    GIVEN,
    MISSING,
    OUT_OF_SCOPE,
    Array,
    Column,
    Marks,
    condensed,
    exact,
    restrict,
    unknown,
)
from svod.evaluate.frame import Frame
from svod.evaluate.generated import function_of
from svod.evaluate.iteration import converge
from svod.evaluate.logic import choose
from svod.evaluate.lookup import look_up
from svod.evaluate.masks import anywhere, both
from svod.evaluate.methods import Store, call_method, collect
from svod.language.tree import FIELD_FUNCTIONS, RUN_FUNCTIONS, Node
from svod.mechanics.records import Records


class Evaluator:
    def __init__(self, program: Program, members: Sequence[Member] | Frame) -> None:
        self.program, self.homes = program, Homes(program)
        self.frame = members if isinstance(members, Frame) else Frame(members)
        self._columns: dict[tuple[Value, Chain], Column] = {}
        self._stated: dict[Field, Array] = {}
        self._store = Store()

    def evaluate(self, node: Node, chain: Chain) -> Column:
        # Rows that take another branch may divide by zero; those that matter are marked instead.
        with np.errstate(all="ignore"):
            return self._run(node, chain)

    def column(self, value: Value, chain: Chain) -> Column:
        with np.errstate(all="ignore"):
            return self._value(value, chain)

    def resolve(self, node: Node, chain: Chain) -> Value:
        return cast(Value, self.homes.find(node.ref, chain))

    def records(self, numbers: Array) -> Records:
        """The outlines, bars or diagrams that the numbers in a column stand for."""
        return self._store.fetch(numbers)

    def is_stated(self, field: Field) -> Array:
        return ~np.isnan(self._raw(field))

    def rows_in_run(self, function: str, chain: Chain) -> Array:
        """For each row of the chain, the row that differs from it only in being that run of its load row."""
        rows = np.arange(self.frame.size(chain))
        for name in chain:
            if repeat := self.program.base.entities[name].repeat:
                field = self.program.values[f"{VOCABULARY}:{repeat}"][name]
                wanted = np.broadcast_to(self._value(field, chain).low == RUN_FUNCTIONS.index(function), rows.shape)
                # Both runs list their rows in the same order.
                rows[~wanted] = rows[wanted]
        return rows

    def worked_out(self, values: Container[object]) -> dict[tuple[Value, Chain], Column]:
        """The columns of these values that have been asked for so far."""
        return {key: column for key, column in self._columns.items() if key[0] in values}

    def forgetting(self, values: Container[object]) -> "Evaluator":
        """A copy that works these values out anew, and keeps the rest."""
        other = copy.copy(self)
        other._columns = {key: column for key, column in self._columns.items() if key[0] not in values}
        return other

    def supposing(self, condition: Field) -> "Evaluator":
        """A fresh copy in which a member's condition holds, unless the design tells it."""
        other = copy.copy(self)
        other._columns = {(condition, ()): exact(self._raw(condition) != 0)}
        return other

    def _run(self, node: Node, chain: Chain) -> Column:
        if node.code:
            return function_of(node.code)(lambda index: self._run(node.slots[index], chain))
        if node.op == "name":
            return self._value(self.resolve(node, chain), chain)
        if node.op in FIELD_FUNCTIONS:
            return self._about_field(node, chain)
        if node.op == "over":
            return self._over(node, chain)
        if node.op in RUN_FUNCTIONS:
            return self._run(node.args[0], chain).take(self.rows_in_run(node.op, chain))
        if node.op == "out_of_scope":
            return unknown({(OUT_OF_SCOPE, node.ref): np.True_}, node.kind.category == "condition")
        args = [self._run(argument, chain) for argument in node.args]
        match node.op:
            case "lookup":
                return look_up(self.program.tables[node.ref], args)
            case "interpolate":
                literal = all(value.op == "number" for value in node.args[2::2])
                return interpolate(args[0], [float(knot.low) for knot in args[1::2]], args[2::2], literal)
            case "known":
                return exact(args[0].known() & ~args[0].marked(OUT_OF_SCOPE))
        return call_method(node, args, self.frame.size(chain), self._store)

    def _spread(self, column: Column, home: Chain, chain: Chain) -> Column:
        return column if home == chain or column.is_uniform else column.take(self.frame.map(chain, home))

    def _value(self, value: Value, chain: Chain) -> Column:
        home = self.homes.home(value, chain)
        if (column := self._columns.get((value, home))) is None:
            column = self._field(value) if isinstance(value, Field) else self._quantity(cast(Quantity, value), home)
            column = self._columns[value, home] = condensed(column)
        return self._spread(column, home, chain)

    def _quantity(self, quantity: Quantity, home: Chain) -> Column:
        if quantity.converges_to:
            return self._iterate(quantity)
        given = self.program.given_by.get(quantity)
        if given is None:
            return self._run(quantity.formula.tree, home)
        stated = self._spread(exact(self.is_stated(given)), (), home)
        return choose(stated, lambda: self._value(given, home), lambda: self._run(quantity.formula.tree, home))

    def _iterate(self, wanted: Quantity) -> Column:
        """The guesses of one clause are improved together."""
        guesses = [(guess, own_chain(guess)) for guess in wanted.clause.quantities if guess.converges_to]
        family = wanted.clause.document.family
        targets = [cast(Value, self.homes.find(f"{family}:{guess.converges_to}", chain)) for guess, chain in guesses]
        start = [self._run(guess.formula.tree, chain) for guess, chain in guesses]
        settled = set(self._columns)

        def improve(columns: Sequence[Column]) -> list[Column]:
            for key in self._columns.keys() - settled:
                if isinstance(key[0], Quantity) and not key[0].converges_to:
                    del self._columns[key]
            self._columns.update(zip(guesses, columns, strict=True))
            return [self._value(target, chain) for target, (_, chain) in zip(targets, guesses, strict=True)]

        improve(converge(start, improve))
        return self._columns[wanted, own_chain(wanted)]

    def _raw(self, field: Field) -> Array:
        if field not in self._stated:
            self._stated[field] = self.frame.rows(field.entity).values(field.name)
        return self._stated[field]

    def _field(self, field: Field) -> Column:
        raw, stated = self._raw(field), self.is_stated(field)
        is_condition = field.kind.category == "condition"
        if not anywhere(stated):
            return self._stand_in(field, is_condition)
        marks: Marks = {}
        if not field.key:
            implied = self.frame.rows(field.entity).having("assumed", field.name)
            marks = restrict(self._marks(ASSUMED, field), implied)
        if field.overrides:
            marks = marks | self._marks(GIVEN, field)
        written = exact(raw == 1 if is_condition else np.where(stated, raw, 0), marks)
        return choose(exact(stated), lambda: written, lambda: self._stand_in(field, is_condition))

    def _stand_in(self, field: Field, is_condition: bool) -> Column:
        chain = own_chain(field)
        if field.inherits:
            return self._value(cast(Value, self.homes.find(field.ref, ())), chain)
        if field.derived:
            return self._run(field.derived.tree, chain)
        if field.default:
            default = self._run(field.default.tree, chain)
            return default.with_marks(restrict(self._marks(ASSUMED, field), default.known()))
        return unknown(self._marks(MISSING, field), is_condition)

    def _marks(self, kind: str, field: Field) -> Marks:
        """A mark for every row, naming the key under which the user would write the field."""
        if field.key:
            return {(kind, field.key): np.True_}
        return {(kind, group): rows for group, rows in self.frame.rows(field.entity).groups.items()}

    def _about_field(self, node: Node, chain: Chain) -> Column:
        field = cast(Field, self.resolve(node, chain))
        home = own_chain(field)
        if node.op == "unknown":
            return self._spread(unknown(self._marks(MISSING, field), node.kind.category == "condition"), home, chain)
        if node.op == "assume":
            marks = self._spread(unknown(self._marks(ASSUMED, field)), home, chain).marks
            return self._run(node.args[0], chain).with_marks(marks)
        stated = self.is_stated(field)
        if node.op == "own":
            stated = both(stated, ~self.frame.rows(field.entity).having("inherited", field.key))
        return self._spread(condensed(exact(stated)), home, chain)

    def _over(self, node: Node, chain: Chain) -> Column:
        inner = inside(chain, node.ref)
        outer = inner[:-1]
        owners = Owners(self.frame.map(inner, outer), self.frame.size(outer))
        body, included = (self._run(argument, inner) for argument in node.args)
        if node.name == "each":
            return self._spread(collect(body, included, owners, self._store), outer, chain)
        return self._spread(aggregate(node.name, body, included, owners), outer, chain)
