"""Finding the files of `traceability/`."""

import hashlib
from pathlib import Path

from svod.files.storage import read_bytes
from svod.resources import shipped
from svod.traceability.model import Evidence


def files_of(part: str) -> dict[Path, bytes]:
    return {path: read_bytes(path) for path in sorted((shipped("traceability") / part).rglob("*.yaml"))}


def current_evidence(cached: Evidence) -> Evidence:
    """`cached` itself, unless the ledger or the errata have changed since it was read."""
    ledger, errata = files_of("ledger"), files_of("errata")
    total = hashlib.sha256()
    for path, content in (ledger | errata).items():
        total.update(f"{path!a}\0{len(content)}\0".encode() + content)
    if total.hexdigest() == cached.digest:
        return cached
    from svod.traceability.reading import read_evidence

    evidence = read_evidence(ledger, errata)
    evidence.digest = total.hexdigest()
    return evidence
