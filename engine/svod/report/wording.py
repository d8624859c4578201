"""Phrases that the writers share."""

from svod.design.model import Member
from svod.language.figures import digits_to_tell_apart
from svod.language.printing import SIGNS
from svod.language.text import Text
from svod.language.units import NO_UNIT
from svod.report.model import Finding

VERDICTS = {
    "compliant": Text("COMPLIANT", "СООТВЕТСТВУЕТ"),
    "non_compliant": Text("NON-COMPLIANT", "НЕ СООТВЕТСТВУЕТ"),
    "incomplete": Text("INCOMPLETE", "ПРОВЕРКА НЕПОЛНАЯ"),
}
STATUSES = {
    "pass": Text("pass", "выполнено"),
    "fail": Text("fail", "нарушено"),
    "no_data": Text("no data", "нет данных"),
    "out_of_scope": Text("out of scope", "вне области применения"),
    "not_applicable": Text("not applicable", "не требуется"),
}
LEVELS = {
    "mandatory": Text("mandatory", "обязательное"),
    "recommended": Text("recommended", "рекомендуемое"),
    "advice": Text("advice", "совет"),
}
METHODS = {
    "limit_forces": Text("limit forces", "по предельным усилиям"),
    "deformation_model": Text("deformation model", "по деформационной модели"),
    "simplified": Text("simplified method", "упрощённый расчёт"),
}
COLOURS = {
    "compliant": "green",
    "pass": "green",
    "non_compliant": "red",
    "fail": "red",
    "incomplete": "yellow",
    "no_data": "yellow",
    "out_of_scope": "yellow",
}


def member_name(member: Member) -> str:
    return member.id if member.id.startswith(member.mark) else f"{member.mark} / {member.id}"


def method_name(method: str, lang: str) -> str:
    return METHODS.get(method, Text.same(method))[lang]


def provided_against_required(finding: Finding, lang: str) -> str:
    if finding.comparison is None:
        return ""
    value, sign, limit = finding.comparison
    scale = (value.kind.unit or NO_UNIT).scale
    digits = digits_to_tell_apart(value.low / scale, limit.low / scale)
    return (
        f"{value.write(lang, digits)}, {Text('required', 'требуется')[lang]} {SIGNS[sign]} {limit.write(lang, digits)}"
    )
