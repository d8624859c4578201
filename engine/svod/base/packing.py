"""The base as bytes. Formula trees and examples are most of it, so each is unpacked only when first used."""

import copyreg
import io
import pickle
from collections.abc import Callable
from typing import Any, ClassVar

from svod.language.tree import Kind


class Packable:
    """An object whose `packed` attributes stay as bytes until they are read."""

    packed: ClassVar[tuple[str, ...]] = ()

    def _unpack(self, name: str) -> Any:
        if name not in self.__dict__.get("_packed", ()):
            raise AttributeError(name)
        reader = _PartReader(io.BytesIO(self.__dict__["_packed"][name]))
        reader.kinds = self.__dict__["_kinds"]
        # Two threads may unpack at once, and must end up with one object.
        return self.__dict__.setdefault(name, reader.load())


# Assigned here so that the type checker still reports a misspelt attribute.
setattr(Packable, "__getattr__", Packable._unpack)  # noqa: B010


def pack(root: object) -> bytes:
    """Kinds are few and large, so the packed parts refer to them by number."""
    numbers: dict[Kind, int] = {}
    kinds: list[Kind] = []
    # Hashing a kind is slow, and most are met many times.
    met: dict[int, tuple[Kind, int]] = {}

    def by_number(kind: Kind) -> Any:
        if id(kind) not in met:
            met[id(kind)] = kind, numbers.setdefault(kind, len(numbers))
        return _kind, (met[id(kind)][1],)

    def in_parts(value: Packable) -> Any:
        parts = {name: _dumps(getattr(value, name), {Kind: by_number}) for name in value.packed if hasattr(value, name)}
        state = {name: item for name, item in vars(value).items() if name not in parts}
        return copyreg.__newobj__, (type(value),), state | {"_packed": parts, "_kinds": kinds}  # type: ignore[attr-defined]

    # The list that every packed object shares is still empty in `whole`, and is filled when that is loaded.
    whole = _dumps((root, kinds), dict.fromkeys(Packable.__subclasses__(), in_parts))
    return pickle.dumps((whole, list(numbers)), pickle.HIGHEST_PROTOCOL)


def unpack(content: bytes) -> object:
    whole, kinds = pickle.loads(content)
    root, shared = pickle.loads(whole)
    shared += kinds
    return root


def _dumps(value: object, reducers: dict[type, Callable[[Any], Any]]) -> bytes:
    stream = io.BytesIO()
    pickler = pickle.Pickler(stream, pickle.HIGHEST_PROTOCOL)
    pickler.dispatch_table = reducers
    pickler.dump(value)
    return stream.getvalue()


def _kind(number: int) -> Kind:
    """Only its name is stored: `_PartReader` puts the list of kinds in its place."""
    raise LookupError(number)


class _PartReader(pickle.Unpickler):
    kinds: list[Kind]

    def find_class(self, module: str, name: str) -> Any:
        return self.kinds.__getitem__ if name == _kind.__name__ else super().find_class(module, name)
