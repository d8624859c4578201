"""Choosing a force table's combinations, and finding the long-term row of each."""

from collections.abc import Sequence

import numpy as np

from svod.design.elements import Span, listing
from svod.files.problems import InputError, Place, Problem, refusal
from svod.language.text import Text
from svod.tables.force_entry import ForceEntry
from svod.tables.load_rows import LABELS, Indices, LoadRows

_MOST_COMBINATIONS = 100_000


def choose(rows: LoadRows, spans: Sequence[Span], place: Place) -> tuple[Indices, Indices]:
    """The rows of those РСН, or else all; and for each, which of the listed ones it is."""
    numbers = rows.labels["rsn"].whole_numbers() if "rsn" in rows.labels else np.full(len(rows), -1)
    if not spans:
        return np.arange(len(rows)), numbers
    wanted = [one for span in spans for one in range(span.first, span.last + 1)[:_MOST_COMBINATIONS]]
    present = set(np.unique(numbers).tolist())
    if absent := [one for one in wanted if one not in present]:
        held = listing(sorted(present - {-1})) or "—"
        message = Text(f"the table has no РСН {listing(absent)}", f"в таблице нет РСН {listing(absent)}")
        raise refusal(place, message, Text(f"It has: {held}.", f"В ней есть: {held}."))
    found = [np.flatnonzero(numbers == one) for one in wanted]
    return np.concatenate(found), np.repeat(np.arange(len(found)), list(map(len, found)))


def pair(full: LoadRows, long: LoadRows, entry: ForceEntry) -> tuple[Indices, Indices]:
    """The chosen rows of `full`, and the row of `long` for each. Tables that do not pair row for row are refused."""
    if entry.long_combinations and not entry.combinations:
        message = Text('needs "combinations" too', "нужно задать и «combinations»")
        raise InputError([Problem(entry.place("long_combinations"), message, field="long_combinations")])
    rows, turns = choose(full, entry.combinations, entry.place("combinations"))
    others, other_turns = choose(long, entry.long_combinations or entry.combinations, entry.place("long_combinations"))
    keys = [np.concatenate([turns, other_turns])]
    for key in LABELS:
        if key != "rsn" and key in full.labels and key in long.labels:
            own, theirs = full.labels[key], long.labels[key]
            recoded = np.array([own.positions.get(text, -1) for text in theirs.texts])
            keys.append(np.concatenate([own.codes[rows], recoded[theirs.codes[others]]]))
    order = np.lexsort(keys)
    group = np.empty(len(order), np.intp)
    group[order] = np.cumsum(np.any([np.diff(key[order], prepend=key[order[:1]]) != 0 for key in keys], axis=0))
    own_groups, their_groups = group[: len(rows)], group[len(rows) :]
    excess = np.bincount(own_groups, minlength=len(order)) - np.bincount(their_groups, minlength=len(order))
    if (alone := rows[excess[own_groups] > 0]).size:
        raise _unpaired(full, alone, long)
    if (alone := others[excess[their_groups] < 0]).size:
        raise _unpaired(long, alone, full)
    partners = np.empty_like(rows)
    partners[np.argsort(own_groups, kind="stable")] = others[np.argsort(their_groups, kind="stable")]
    return rows, partners


def _unpaired(rows: LoadRows, alone: Indices, other: LoadRows) -> InputError:
    file = other.tables[0].sheet.file
    message = Text(
        f"the row has no pair in {file} (rows like it: {len(alone)})",
        f"у строки нет пары в {file} (таких строк: {len(alone)})",
    )
    hint = Text(
        "Full and long-term tables must list the same elements, sections and combinations.",
        "В таблицах полных и длительных усилий должны быть одни и те же элементы, сечения и сочетания.",
    )
    return refusal(rows.place(int(alone[0])), message, hint)
