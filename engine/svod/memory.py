"""Keeping the garbage collector off the many lasting objects of a clause base or a design."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_is_own_process = False


def own_the_process() -> None:
    """For the command alone: a host program's objects must stay collectable."""
    global _is_own_process
    _is_own_process = True


@contextmanager
def collector_paused() -> Iterator[None]:
    """While many lasting objects are made, the collector would scan them again and again, and find nothing."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if _is_own_process:
            gc.freeze()
        if was_enabled:
            gc.enable()
