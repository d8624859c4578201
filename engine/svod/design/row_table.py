"""Rows held as columns, for force tables too long to keep an object for each row."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import overload

import numpy as np
from numpy.typing import NDArray

from svod.design.model import Row


@dataclass(frozen=True, eq=False)
class RowTable:
    # By field name, as in `Row.values`, with NaN where a row lacks the field.
    columns: dict[str, NDArray[np.float64]]
    # The whole row at an index, made only when a result or a trace names it.
    row: Callable[[int], Row]


@dataclass(frozen=True, eq=False)
class TableRows(Sequence[Row]):
    """One member's rows of a table."""

    table: RowTable
    indices: NDArray[np.intp]

    def __len__(self) -> int:
        return len(self.indices)

    @overload
    def __getitem__(self, index: int) -> Row: ...

    @overload
    def __getitem__(self, index: slice) -> "TableRows": ...

    def __getitem__(self, index: int | slice) -> "Row | TableRows":
        if isinstance(index, slice):
            return TableRows(self.table, self.indices[index])
        return self.table.row(int(self.indices[index]))
