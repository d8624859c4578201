"""What numerical methods hand to each other: for each row, a list of records, such as a section's edges or bars."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]


def numbered(counts: Indices) -> tuple[Indices, Indices]:
    """For lists of these lengths laid end to end: the list that each item is in, and its place there."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]


@dataclass(frozen=True)
class Records:
    """The lists lie end to end in each column."""

    counts: Indices
    columns: Mapping[str, Floats]

    @classmethod
    def single(cls, **columns: Floats) -> "Records":
        return cls(np.ones(len(next(iter(columns.values()))), np.intp), columns)

    @classmethod
    def stacked(cls, parts: Sequence["Records"]) -> "Records":
        """The rows of one part after those of another."""
        names = dict.fromkeys(name for part in parts for name in part.columns)
        columns = {name: np.concatenate([part[name] for part in parts]) for name in names}
        return cls(np.concatenate([part.counts for part in parts]), columns)

    def __getitem__(self, name: str) -> Floats:
        """Empty lists have every column."""
        return self.columns[name] if self.counts.any() else np.zeros(0)

    @property
    def owner(self) -> Indices:
        return np.repeat(np.arange(len(self.counts)), self.counts)

    def take(self, rows: Indices) -> "Records":
        owner, place = numbered(self.counts[rows])
        items = (np.cumsum(self.counts) - self.counts)[rows][owner] + place
        return Records(self.counts[rows], {name: column[items] for name, column in self.columns.items()})

    def merged(self, lengths: Indices) -> "Records":
        """Runs of rows of these lengths, each made into one row."""
        counts = np.bincount(numbered(lengths)[0], self.counts, len(lengths))
        return Records(counts.astype(np.intp), self.columns)

    def total(self, values: Floats) -> Floats:
        return np.bincount(self.owner, values, len(self.counts)).astype(np.float64)

    def greatest(self, values: Floats, empty: float) -> Floats:
        best = np.where(self.counts > 0, -np.inf, empty)
        np.maximum.at(best, self.owner, values)
        return best

    def padded(self, name: str) -> Floats:
        """A column with a line for each place in a list and an element for each row; zero beyond a list's end."""
        owner, place = numbered(self.counts)
        grid = np.zeros((max(1, int(self.counts.max())), len(self.counts)))
        grid[place, owner] = self[name]
        return grid


def join(*parts: Records) -> Records:
    rows = len(parts[0].counts)
    interleaved = np.arange(rows * len(parts)).reshape(len(parts), rows).T.ravel()
    return Records.stacked(parts).take(interleaved).merged(np.full(rows, len(parts)))


def with_material(items: Records, material: Records) -> Records:
    """Gives each item of a row that row's one record."""
    owner = items.owner
    return Records(items.counts, {**items.columns, **{name: of[owner] for name, of in material.columns.items()}})
