"""The HTML report's controls in Chromium."""

import pytest

from report_helpers import HOSTILE, dossier
from svod.report.html_writer import write_html
from test_site_browser import browser, pytestmark  # noqa: F401


@pytest.fixture(scope="module")
def opened(browser, tmp_path_factory):  # noqa: F811
    path = tmp_path_factory.mktemp("report") / "report.html"
    path.write_text(write_html(dossier()), encoding="utf-8")
    page, mishaps = browser.new_page(), []
    for event in ("pageerror", "dialog"):
        page.on(event, lambda what: mishaps.append(what))
    page.on("request", lambda request: request.url == path.as_uri() or mishaps.append(request.url))
    page.goto(path.as_uri())
    yield page
    assert not mishaps


@pytest.fixture
def page(opened):
    yield opened
    opened.fill("#search", "")
    opened.select_option("#status", "")
    opened.select_option("#topic", "")
    opened.click("#collapse")


def members(page):
    return page.locator(".matrix tbody tr:visible th").all_inner_texts()


def shown(page, attribute):
    return set(page.locator(".item:visible").evaluate_all(f"items => items.map(item => item.dataset.{attribute})"))


def test_failures_come_first_and_users_text_is_text(page):
    assert members(page)[:2] == ["B-1, B-2", HOSTILE]
    assert page.inner_text("h1") == HOSTILE


def test_search_finds_a_member_in_either_alphabet_and_a_clause(page):
    page.fill("#search", "с-1")
    assert members(page) == ["C-1"]
    assert page.locator("article:visible").count() == 1
    page.fill("#search", "b-2 8.1.8")
    assert members(page) == ["B-1, B-2"]
    assert all("8.1.8" in text for text in page.locator(".item:visible").all_inner_texts())


def test_filters_narrow_the_results_and_say_so(page):
    assert page.is_hidden("#filtered")
    page.select_option("#status", "fail")
    assert shown(page, "status") == {"fail"}
    page.select_option("#topic", "cover")
    assert (shown(page, "topic"), members(page)) == ({"cover"}, [HOSTILE])
    assert page.is_visible("#filtered")


def test_a_result_opens_into_its_derivation_and_printing_opens_all(page):
    first = page.locator("details").first
    assert not first.locator("mfrac").first.is_visible()
    first.locator("summary").click()
    assert first.locator("mfrac").first.is_visible()
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    assert page.locator("details:not([open])").count() == 0
    page.evaluate("dispatchEvent(new Event('afterprint'))")
    assert page.locator("details[open]").count() == 1
    page.click("#expand")
    assert page.locator("details:not([open])").count() == 0
