"""Users' design files, clause files and baselines rest on the names that have been released.

After adding names, run this file to list them too. It never drops one.
"""

from helpers import ROOT
from svod.base.loading import load_base
from svod.base.program import program_for

LIST = ROOT / "tests" / "data" / "released-names.txt"


def names_of(base):
    """Sets of names, by their kind and owner."""
    names = {}

    def add(owner, *found):
        names.setdefault(owner, set()).update(name.replace(" ", "_") for name in found if name)

    add("codes", *base.documents)
    add("entities", *base.entities)
    add("lists", *(entity.key for entity in base.entities.values()))
    for name, options in base.options.items():
        add(f"options of {name}", *(option.name for option in options))
    for code, document in base.documents.items():
        checks = program_for(base, (document,)).checks
        add(f"rules of {code}", *(check.rule.id for check in checks if check.rule.clause.document is document))
        for clause in document.clauses:
            named = [*clause.fields, *clause.quantities, *clause.tables, *clause.reasons]
            add(f"names of {document.family}", *(item.name for item in named))
            add("demands", *(demand.name for demand in clause.demands))
            for field in clause.fields:
                add(f"keys of {field.entity}", "" if field.part_of else field.key)
    return names


def released():
    lines = (line.partition(": ") for line in LIST.read_text(encoding="utf-8").splitlines())
    return {(owner, name) for owner, _, names in lines for name in names.split()}


def present(base):
    return {(owner, name) for owner, names in names_of(base).items() for name in names}


def test_no_released_name_is_gone(base):
    assert len(released()) > 2000
    assert sorted(released() - present(base)) == []


if __name__ == "__main__":
    from itertools import groupby
    from textwrap import wrap

    owners = groupby(sorted(released() | present(load_base())), key=lambda pair: pair[0])
    LIST.write_text(
        "".join(
            f"{owner}: {line}\n"
            for owner, pairs in owners
            for line in wrap(" ".join(name for _, name in pairs), 160, break_long_words=False, break_on_hyphens=False)
        ),
        encoding="utf-8",
    )
