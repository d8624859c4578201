"""The Python interface. Everything here is a promise to users' programs."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, fields
from functools import cached_property
from pathlib import Path
from typing import Any

from svod.base.loading import load_base
from svod.design.header import split_list
from svod.language.text import LANGUAGES
from svod.report.auditing import audit, prepare
from svod.report.json_writer import audit_data, finding_data, write_json
from svod.report.model import Audit

PathLike = str | os.PathLike[str]


@dataclass(frozen=True, slots=True)
class Result:
    """One rule on one member. The attributes are those of the JSON report."""

    member: str
    code: str
    clause: str
    rule: str
    group: str | None
    detail: str | None
    level: str
    status: str
    utilisation: float | None
    load: str | None
    method: str | None
    missing: list[str]
    assumed: list[str]
    given: list[str]


class Report:
    """What `check` returns."""

    def __init__(self, found: Audit) -> None:
        self._audit = found

    @property
    def verdict(self) -> str:
        """`compliant`, `non_compliant` or `incomplete`."""
        return self._audit.verdict

    @cached_property
    def results(self) -> tuple[Result, ...]:
        names = [field.name for field in fields(Result)]
        rows = (finding_data(finding, "en") for finding in self._audit.findings)
        return tuple(Result(**{name: row[name] for name in names}) for row in rows)

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        """The JSON report as Python data."""
        return audit_data(self._audit, _language(lang))

    def to_json(self, lang: str = "en") -> str:
        return write_json(self._audit, _language(lang))

    def __repr__(self) -> str:
        return f"<Report {self.verdict}, {sum(map(len, self._audit.results))} results>"


def check(
    design: PathLike | Mapping[str, Any],
    *,
    codes: str | Iterable[str] = (),
    clauses: PathLike | Iterable[PathLike] = (),
    only: str | Iterable[str] = (),
) -> Report:
    """Check a design file, or the same data as a mapping. Raises `InputError` when it cannot be read.

    `codes`, `clauses` and `only` do what the options of `svod check` do.
    """
    folders = [clauses] if isinstance(clauses, str | os.PathLike) else list(clauses)
    base = load_base([Path(folder) for folder in folders])
    source = design if isinstance(design, Mapping) else Path(design)
    return Report(audit(*prepare(source, base, _words(codes)), only=_words(only)))


def _words(given: str | Iterable[str]) -> tuple[str, ...]:
    return split_list(given) if isinstance(given, str) else tuple(given)


def _language(lang: str) -> str:
    if lang not in LANGUAGES:
        raise ValueError(f"lang must be one of {', '.join(LANGUAGES)}, not {lang!r}")
    return lang
