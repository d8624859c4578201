"""Phrases that the writers share."""

import re

from svod.design.accepted import Acceptance
from svod.design.model import Member
from svod.evaluate.remedy import Remedy
from svod.language.figures import digits_to_tell_apart, write_utilisation
from svod.language.printing import SIGNS
from svod.language.text import Text
from svod.language.units import NO_UNIT
from svod.report.baseline import Change
from svod.report.field_names import brief_title
from svod.report.model import UNDECIDED, Audit, Finding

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
ACCEPTED = Text("Accepted deviations", "Согласованные отступления")
NOT_COMPLIANCE = Text(
    "An accepted deviation is still a failure, and counts as one in the verdict.",
    "Согласованное отступление остаётся нарушением норм и учитывается в заключении.",
)
UNMATCHED = Text("matches no failure", "не относится ни к одному нарушению")
SINCE = Text("Since the earlier report", "Сравнение с прежним отчётом")
NO_REMEDY = Text(
    "no change of one field was found that mends it and breaks nothing else",
    "не удалось подобрать изменение одного параметра, которое устраняет нарушение и не создаёт новых",
)
ONE_AT_A_TIME = Text(
    "Each remedy was re-checked alone. After making several, check again.",
    "Каждое исправление проверено по отдельности. После внесения нескольких повторите проверку.",
)


def member_name(member: Member) -> str:
    return member.id if member.id.startswith(member.mark) else f"{member.mark} / {member.id}"


def placed_title(finding: Finding, lang: str) -> str:
    where = finding.position.write(lang)
    return finding.title[lang] + (f" ({where})" if where else "")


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


def ratio(utilisation: float | None, lang: str) -> str:
    return "" if utilisation is None else write_utilisation(utilisation, lang)


def verdict_line(audit: Audit) -> Text:
    counts, total = audit.mandatory_counts, len(audit.members)
    if counts["fail"]:
        failing = audit.failing_members
        why = Text(
            f"mandatory rules fail in {failing} of {total} members", f"элементов с нарушениями: {failing} из {total}"
        )
        if accepted := audit.accepted_count:
            why += Text(
                f"; {accepted} of {counts['fail']} failures are accepted deviations",
                f"; согласовано отступлений: {accepted} из {counts['fail']}",
            )
    elif any(counts[status] for status in UNDECIDED):
        why = Text("no mandatory rule fails, but some are undecided", "нарушений не найдено, но проверено не всё")
    elif counts["pass"]:
        why = Text("every mandatory rule that was checked holds", "все проверенные обязательные требования выполнены")
    else:
        why = Text("nothing was checked", "ничего не проверено")
    return VERDICTS[audit.verdict] + Text.same(": ") + why


def counts_line(audit: Audit) -> Text:
    counts, total = audit.mandatory_counts, len(audit.members)
    undecided = sum(counts[status] for status in UNDECIDED)
    return Text(
        f"Members: {total}. Mandatory results: {counts['pass']} pass, {counts['fail']} fail, {undecided} undecided.",
        f"Элементов: {total}. Обязательных проверок: выполнено {counts['pass']}, нарушено {counts['fail']}, "
        f"не решено {undecided}.",
    )


def grounds(acceptance: Acceptance, lang: str) -> str:
    return f"{acceptance.reason} ({Text('approval', 'согласование')[lang]}: {acceptance.reference})"


def remedy_line(remedies: tuple[Remedy, ...], lang: str, titled: bool = False) -> str:
    """A field goes by its key, which is English, or by its title."""
    return Text("; or ", "; или ")[lang].join(_remedy(one, lang, titled) for one in remedies) or NO_REMEDY[lang]


def _remedy(remedy: Remedy, lang: str, titled: bool) -> str:
    name = brief_title(remedy.field, lang) if titled else remedy.field.key
    line = f"{name}: {_as_written(remedy)} {Text('instead of', 'вместо')[lang]} {remedy.written}"
    if bound := remedy.bound:
        symbol = bound.symbol.replace("_", "")
        line += f" ({Text('needs', 'нужно')[lang]} {symbol} {SIGNS[bound.sign]} {bound.figure.write(lang)})"
    return line


def _as_written(remedy: Remedy) -> str:
    """Bars in the design's own signs for a diameter and a spacing."""
    sign = re.search(r"[Øø⌀∅фФдД](?= ?[0-9])", remedy.written)
    bars = re.sub(r"d(?=[0-9])", sign[0], remedy.instead) if sign else remedy.instead
    return bars.replace("@", " шаг ") if "шаг" in remedy.written else bars


def not_searched(count: int) -> Text:
    return Text(
        f"Remedies were not searched for {count} more failures; --full or --only MEMBER does that.",
        f"Для остальных нарушений ({count}) исправления не подбирались; их даёт --full или --only ЭЛЕМЕНТ.",
    )


def before_and_now(change: Change, lang: str) -> str:
    return " → ".join(ratio(one, lang) or "—" for one in (change.before, change.now))
