"""`svod search`."""

import pytest

from helpers import run
from site_helpers import QUERIES, firm_folder
from svod.reference.catalogue import Catalogue
from svod.reference.search import Index, terms


@pytest.fixture(scope="module")
def index(base):
    return Index(Catalogue(base))


@pytest.mark.parametrize(("query", "clauses"), QUERIES.items())
def test_the_right_clause_is_among_the_first_three(index, query, clauses):
    assert {f"sp63-2012:{number}" for number in clauses} & {entry.shown_by for entry in index.search(query)[:3]}


@pytest.mark.parametrize(
    "forms", ["слой слоя слоем слои", "сечение сечения сечений сечении", "стержень стержней", "R_bt rbt", "laps lap"]
)
def test_the_forms_of_a_word_are_one(forms):
    assert len(terms(forms)) == 1


def test_every_number_of_the_ledger_is_found(base, index):
    catalogue = Catalogue(base)
    for code, ledger in base.evidence.ledgers.items():
        for number in ledger.contents:
            addresses = {index.entries[found].address for found in index.scores[terms(number)[-1]]}
            assert catalogue.address_of_number(code, number) in addresses, (code, number)


def test_slang_finds_a_clause_that_has_no_page(index):
    assert index.search("лягушки")[0].shown_by == "sp63-2012:11.2.2"


def test_a_number_is_not_taken_for_the_start_of_another(index):
    assert "sp63-2012:10.3.30" not in [entry.shown_by for entry in index.search("10.3.3")[:1]]
    assert "sp63-2012:10.3.30" in [entry.shown_by for entry in index.search("10.3")]


def test_the_command_says_how_to_open_a_hit():
    result = run("search", "п.", "10.3.6", "--lang", "ru")
    assert result.exit_code == 0
    assert result.stdout.startswith("10.3.6. Минимальный процент армирования")
    assert "svod show sp63-2012:10.3.6" in result.stdout


def test_a_firms_clause_is_found_and_nonsense_is_not():
    assert "Wombat depth" in run("search", "wombat", "--clauses", firm_folder()).stdout
    result = run("search", "wombat", "(*[")
    assert (result.exit_code, result.stdout) == (1, "Nothing is found.\n")
