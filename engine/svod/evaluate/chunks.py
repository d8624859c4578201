"""Evaluation a chunk of members at a time, so that memory stays flat and every core has work.

A member's results never depend on its company, so neither the chunks nor the number of cores can change them.
"""

import os
from collections.abc import Callable, Iterator
from typing import TypeVar

import numpy as np

from svod.base.model import MEMBER
from svod.evaluate.column import Array
from svod.evaluate.evaluator import Evaluator

# Rows of all entities in one chunk: large enough to hide Python's overhead, small enough for the processor's cache.
CHUNK_ROWS = 60_000
# In all the chunks that are worked on at once, so that more cores take no more memory.
ROWS_AT_ONCE = 200_000
MOST_THREADS = 8

Result = TypeVar("Result")
# Called with how many members are done, and how many there are.
Progress = Callable[[int, int], None]


def in_chunks(
    whole: Evaluator, work: Callable[[Evaluator], Result], progress: Progress | None = None
) -> Iterator[tuple[Array, Result]]:
    """Each chunk's members, by their place in the whole, with what `work` made of them."""
    threads = min(os.cpu_count() or 1, MOST_THREADS)
    members, chunks = whole.frame.members, _chunks(whole, min(CHUNK_ROWS, ROWS_AT_ONCE // threads))
    if len(chunks) == 1:
        yield np.arange(len(members)), work(whole)
        return

    from concurrent.futures import ThreadPoolExecutor

    def run(chunk: Array) -> Result:
        return work(Evaluator(whole.program, whole.frame.take(chunk)))

    pool, done = ThreadPoolExecutor(threads), 0
    try:
        for chunk, result in zip(chunks, pool.map(run, chunks), strict=True):
            done += len(chunk)
            if progress:
                progress(done, len(members))
            yield chunk, result
    finally:
        pool.shutdown(wait=False, cancel_futures=True)


def _chunks(whole: Evaluator, rows: int) -> list[Array]:
    """Members of one type go together, so that a chunk can skip the rules and branches of the others."""
    frame, entities = whole.frame, whole.program.base.entities
    # Every member has the rows of the cases to try, but they cost nothing until a load row meets them.
    listed = [name for name in frame.present if name == MEMBER or not entities[name].cases]
    weights = sum((frame.rows(name).counts for name in listed), np.zeros(len(frame.members), np.intp))
    if weights.sum() <= rows:
        return [np.arange(len(frame.members))]
    order = np.argsort(frame.rows(MEMBER).values("type"), kind="stable")
    chunk_of = (np.cumsum(weights[order]) - 1) // rows
    return np.split(order, np.flatnonzero(np.diff(chunk_of)) + 1)
