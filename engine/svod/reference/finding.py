"""Finding clauses by what an engineer would type: a clause, a table, a formula's number or a symbol."""

import re

from svod.base.model import VOCABULARY, Base, Clause
from svod.files.problems import Place, refusal
from svod.language.text import Text, shorten, suggestion
from svod.traceability.coverage import TABLE, Standing, covered_codes, standings

_TABLE = re.compile(r"(?:table|табл(?:ица|\.)?)\s*(\S+)", re.IGNORECASE)


def _bare(query: str) -> str:
    return re.sub(r"^(п\.|пункт|clause)\s*", "", query.strip())


def find_entries(query: str, base: Base) -> list[Standing]:
    """The clauses or tables of that very number that only the ledger has."""
    code, _, rest = query.partition(":")
    codes = covered_codes(base)
    codes, wanted = ([code], _bare(rest)) if rest and code in codes else (codes, _bare(query))
    wanted = TABLE + match[1] if (match := _TABLE.fullmatch(wanted)) else wanted
    found = [one for code in codes for one in standings(base, code) if one.number == wanted and not one.files]
    # An edition that inherits an entry adds nothing to it.
    return list({one.entry or one.code: one for one in reversed(found)}.values())[::-1]


def find_clauses(query: str, base: Base) -> list[Clause]:
    """The matches of the first kind that has any. `CODE:` in front narrows them to one document.

    Empty when only the ledger has it.
    """
    code, _, rest = query.partition(":")
    documents = base.lineage(base.documents[code]) if rest and code in base.documents else base.documents.values()
    wanted = _bare(rest if rest and code in base.documents else query)
    clauses = [clause for document in documents for clause in document.clauses]
    table = match[1] if (match := _TABLE.fullmatch(wanted)) else None
    for found in (
        [clause for clause in clauses if clause.number in (wanted, f"table {table}")],
        [clause for clause in clauses if any(one.number == table for one in clause.tables)],
        [clause for clause in clauses if clause.number.startswith(f"{wanted}.")],
        [
            clause
            for clause in clauses
            if any(wanted.strip("()") in one.number.split(", ") for one in clause.quantities if one.number)
        ],
        [clause for clause in clauses if any(wanted == one.name for one in clause.quantities)],
        [clause for clause in clauses if any(wanted == one.id for one in clause.rules)],
    ):
        if found:
            return found
    if find_entries(query, base):
        return []
    message = Text(f'"{shorten(query)}" is not in the clause base', f"«{shorten(query)}» нет в базе пунктов")
    numbers = [clause.number for clause in clauses if clause.document.code != VOCABULARY]
    listing = Text('"svod show" lists what is.', "Список пунктов выводит «svod show».")
    raise refusal(Place(), message, (None if wanted[:1].isdigit() else suggestion(wanted, numbers)) or listing)
