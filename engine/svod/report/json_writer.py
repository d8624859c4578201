"""The JSON report. Keys may be added, but none is ever renamed or removed."""

import json
from typing import Any

from svod.design.accepted import Acceptance
from svod.evaluate.remedy import Remedy
from svod.language.units import NO_UNIT
from svod.report.baseline import STATES, Change, Resubmission
from svod.report.model import Audit, Finding
from svod.report.results import Identity
from svod.report.wording import remedy_line

FORMAT = 1


def audit_data(audit: Audit, lang: str) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "verdict": audit.verdict,
        "project": audit.project or None,
        "codes": [document.code for document in audit.documents],
        "editions": [
            {
                "code": document.code,
                "name": document.name[lang],
                "notice": document.notice[lang] if document.notice else None,
            }
            for document in audit.documents
        ],
        "version": audit.provenance.version,
        "input_sha256": audit.provenance.input,
        "base_sha256": audit.provenance.base,
        "only": list(audit.only),
        "unchecked": [
            {
                "family": entry.family.name,
                "message": entry.family.message[lang],
                "add": list(entry.family.fields),
                "members": list(entry.members),
            }
            for entry in audit.unchecked
        ],
        "manual": [
            {
                "code": item.document.code,
                "clause": item.number,
                "title": item.title[lang],
                "reason": item.reason[lang],
                "types": list(item.types),
            }
            for item in audit.manual
        ],
        "notes": [note[lang] for note in audit.notes],
        "warnings": [warning.render(lang) for warning in audit.warnings],
        "accepted": [
            {"member": one.acceptance.member, "clause": one.acceptance.clause, "failures": len(one.findings)}
            | _grounds(one.acceptance)
            for one in audit.deviations
        ],
        "baseline": _baseline(audit.resubmission) if audit.resubmission else None,
        "remedies": [
            _identity(identity) | {"changes": list(map(_remedy, remedies)), "text": remedy_line(remedies, lang)}
            for identity, remedies in audit.cures.found.items()
        ],
        "remedies_not_searched": audit.cures.not_searched,
        "results": [finding_data(one, lang, audit.accepted.get(one.identity)) for one in audit.findings],
    }


def _identity(identity: Identity) -> dict[str, Any]:
    return {key: part or None for key, part in zip(("member", "rule", "group", "detail"), identity, strict=True)}


def _grounds(acceptance: Acceptance) -> dict[str, Any]:
    return {"reason": acceptance.reason, "reference": acceptance.reference}


def _remedy(remedy: Remedy) -> dict[str, Any]:
    data: dict[str, Any] = {"field": remedy.field.key, "from": remedy.written, "to": remedy.instead, "bound": None}
    if bound := remedy.bound:
        unit = bound.figure.kind.unit or NO_UNIT
        value = bound.figure.low / unit.scale
        data["bound"] = {"symbol": bound.symbol, "sign": bound.sign, "value": value, "unit": unit.name.en or None}
    return data


def _baseline(resubmission: Resubmission) -> dict[str, Any]:
    def entry(change: Change) -> dict[str, Any]:
        failure = change.failure
        where = {"code": failure.code, "clause": failure.clause, "level": failure.level}
        return _identity(failure.identity) | where | {"before": change.before, "now": change.now}

    states = {state: list(map(entry, resubmission.in_state(state))) for state in STATES}
    return {"input_sha256": resubmission.baseline.input or None, **states}


def finding_data(finding: Finding, lang: str, acceptance: Acceptance | None = None) -> dict[str, Any]:
    """Whatever identifies a result is the same in every language."""
    position = finding.position
    value, _, limit = finding.comparison or (None, None, None)
    unit = (value.kind.unit if value else None) or NO_UNIT
    return {
        "member": finding.member.id,
        "code": finding.document.code,
        "clause": finding.clause.number,
        "rule": finding.rule,
        "group": position.group or None,
        "detail": position.detail.en if position.detail else None,
        "level": finding.level,
        "status": finding.status,
        "utilisation": finding.utilisation,
        "load": position.load.en if position.load else None,
        "method": finding.method or None,
        "missing": list(finding.missing),
        "assumed": list(finding.assumed),
        "given": list(finding.given),
        "mark": finding.member.mark or None,
        "duration": position.duration.name if position.duration else None,
        "title": finding.title[lang],
        "value": value.low / unit.scale if value else None,
        "limit": limit.low / unit.scale if limit else None,
        "unit": unit.name.en or None,
        "reason": "; ".join(reason[lang] for reason in finding.reasons) or None,
        "accepted": _grounds(acceptance) if acceptance else None,
    }


def write_json(audit: Audit, lang: str, ascii_only: bool = False) -> str:
    """One result to a line, so that reports can be compared and searched with line tools."""

    def dump(value: object) -> str:
        return json.dumps(value, ensure_ascii=ascii_only, allow_nan=False)

    entries = []
    for key, value in audit_data(audit, lang).items():
        if key in ("results", "unchecked", "manual", "accepted", "remedies") and value:
            entries.append(f"{dump(key)}: [\n  " + ",\n  ".join(map(dump, value)) + "\n ]")
        else:
            entries.append(f"{dump(key)}: {dump(value)}")
    return "{\n " + ",\n ".join(entries) + "\n}\n"
