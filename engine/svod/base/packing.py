"""The base as bytes. Formula trees and examples are most of it, so each is unpacked only when first used."""

import copyreg
import io
import pickle
from collections.abc import Callable
from typing import Any, ClassVar

from svod.language.tree import Kind

_SHARED_KINDS = "kinds"


class Packable:
    """An object whose `packed` attributes stay as bytes until they are read."""

    packed: ClassVar[tuple[str, ...]] = ()

    def _unpack(self, name: str) -> Any:
        if name not in self.__dict__.get("_packed", ()):
            raise AttributeError(name)
        value = _loads(self.__dict__["_packed"][name], self.__dict__["_kinds"].__getitem__)
        # Two threads may unpack at once, and must end up with one object.
        return self.__dict__.setdefault(name, value)


# Assigned here so that the type checker still reports a misspelt attribute.
setattr(Packable, "__getattr__", Packable._unpack)  # noqa: B010


def pack(root: object) -> bytes:
    """Kinds are few and large, so the packed parts refer to them by number."""
    kinds: dict[Kind, int] = {}
    numbers: dict[int, int] = {}
    kept: list[Kind] = []

    class Part(pickle.Pickler):
        def persistent_id(self, value: object) -> int | None:
            if type(value) is not Kind:
                return None
            if id(value) not in numbers:
                numbers[id(value)] = kinds.setdefault(value, len(kinds))
                kept.append(value)
            return numbers[id(value)]

    class Whole(pickle.Pickler):
        def persistent_id(self, value: object) -> str | None:
            return _SHARED_KINDS if value is kinds else None

        def reducer_override(self, value: object) -> Any:
            if not isinstance(value, Packable):
                return NotImplemented
            parts = {name: _dumps(Part, getattr(value, name)) for name in value.packed if hasattr(value, name)}
            state = {name: item for name, item in vars(value).items() if name not in parts}
            return copyreg.__newobj__, (type(value),), state | {"_packed": parts, "_kinds": kinds}  # type: ignore[attr-defined]

    whole = _dumps(Whole, root)
    return pickle.dumps((list(kinds), whole), pickle.HIGHEST_PROTOCOL)


def unpack(content: bytes) -> object:
    kinds, whole = pickle.loads(content)
    return _loads(whole, lambda _: kinds)


def _dumps(pickler: type[pickle.Pickler], value: object) -> bytes:
    stream = io.BytesIO()
    pickler(stream, pickle.HIGHEST_PROTOCOL).dump(value)
    return stream.getvalue()


class _Unpickler(pickle.Unpickler):
    shared: Callable[[Any], object]

    def persistent_load(self, key: Any) -> object:
        return self.shared(key)


def _loads(content: bytes, shared: Callable[[Any], object]) -> Any:
    unpickler = _Unpickler(io.BytesIO(content))
    unpickler.shared = shared
    return unpickler.load()
