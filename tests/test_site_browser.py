"""The site in Chromium."""

import os
import shutil
import threading

import pytest

from site_helpers import HOSTILE, QUERIES, built_site, firm_folder, html_of
from svod.base.loading import load_base
from svod.reference.catalogue import Catalogue, anchor_of
from svod.reference.search import Index
from svod.reference.site.serving import LOOPBACK, open_server

playwright = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed")
BROWSERS = (os.environ.get("SVOD_CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
CHROMIUM = next(filter(None, map(shutil.which, BROWSERS)), None)
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="no Chromium on PATH; install it or set SVOD_CHROMIUM")

# Puts each page's article in place of the open one, which is far quicker than opening it, and lists what is amiss.
INSPECT = """pages => pages.flatMap(([address, html, anchors]) => {
    const article = document.querySelector("article");
    article.innerHTML = html;
    const faults = anchors.filter(id => {
        const place = document.getElementById(id);
        const formula = (place?.tagName === "H3" ? place.nextElementSibling : place)?.querySelector(".formula .right");
        return !formula?.textContent.trim() || !formula.offsetHeight;
    });
    for (const math of article.querySelectorAll("math")) {
        if (!(math instanceof MathMLElement) || !math.getBoundingClientRect().width) faults.push(math.outerHTML);
    }
    for (const pair of article.querySelectorAll("mfrac, msub")) {
        const [first, second] = [...pair.children].map(part => part.getBoundingClientRect());
        if (pair.children.length !== 2 || second.bottom <= first.top) faults.push(pair.outerHTML);
    }
    if (document.documentElement.scrollWidth > innerWidth) faults.push("wider than a phone");
    return faults.map(fault => `${address}: ${fault}`);
})"""


@pytest.fixture(scope="module")
def browser():
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=CHROMIUM)


@pytest.fixture(scope="module")
def served():
    with open_server(built_site(), 0) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield f"http://{LOOPBACK}:{server.server_port}/"
        server.shutdown()


@pytest.fixture
def visit(browser):
    """Opens the site's front page. No page may raise an error or ask for anything outside the site."""
    faults, contexts = [], []

    def opened(root, **options):
        contexts.append(browser.new_context(**options))
        page = contexts[-1].new_page()
        page.on("pageerror", faults.append)
        page.on("request", lambda request: request.url.startswith((root, "data:")) or faults.append(request.url))
        page.on("response", lambda response: response.status < 400 or faults.append(response.url))
        page.goto(f"{root}index.html")
        page.wait_for_url("**/{en,ru}/index.html")
        return page

    yield opened
    for context in contexts:
        context.close()
    assert not faults


def hits(page, query):
    page.fill(".md-search__input", query)
    page.wait_for_function("query => document.querySelector('.md-search ol').dataset.query === query", arg=query)
    return page.eval_on_selector_all(".md-search a", "links => links.map(link => link.getAttribute('href').slice(2))")


def test_search_from_a_double_clicked_file_ranks_as_the_terminal_does(visit):
    page, index = visit(built_site().as_uri() + "/", locale="ru-RU"), Index(Catalogue(load_base([firm_folder()])))
    assert page.url.endswith("/ru/index.html")
    for query, clauses in QUERIES.items():
        assert {f"codes/sp63-2012/{number}.html" for number in clauses} & set(hits(page, query)[:3]), query
    for query in (*QUERIES, "10.3", "анкер", "Ж.1", "γ_b1", "constructor", "стена wombat", "(*["):
        assert hits(page, query) == [entry.address for entry in index.search(query)[:30]], query
    hits(page, "quokka")
    assert HOSTILE in page.inner_text(".md-search ol")
    assert page.evaluate("window.hacked") is None


def test_typing_following_a_link_and_switching_language(visit, served):
    page = visit(served, locale="en-GB")
    page.keyboard.press("/")
    page.keyboard.type("10.3.30")
    page.keyboard.press("Enter")
    playwright.expect(page.locator("h1")).to_have_text("10.3.30. Lap length")
    page.locator("tr", has_text="basic anchorage length").get_by_role("link").click()
    playwright.expect(page.locator("h1")).to_have_text("10.3.24. Basic anchorage length")
    page.wait_for_load_state()
    page.get_by_role("link", name="Русский").click()
    playwright.expect(page.locator("h1")).to_have_text("10.3.24. Базовая длина анкеровки")
    assert page.url == f"{served}ru/codes/sp63-2012/10.3.24.html#quantity-l0_an"
    above, below = (part.bounding_box() for part in page.locator("#quantity-l0_an mfrac > *").all())
    assert above["y"] + above["height"] <= below["y"]


def test_on_a_phone_search_works_and_every_formula_is_typeset(visit, served, base):
    page = visit(served, locale="ru-RU", viewport={"width": 375, "height": 700})
    page.click(".md-header__button[for=__search]")
    page.keyboard.type("защитного слоя")
    page.locator(".md-search a[href$='sp63-2012/10.3.2.html']").click()
    page.wait_for_url("**/10.3.2.html")
    pages = [
        [address, html_of(f"ru/{address}"), [anchor_of(item) for item in (*clause.quantities, *clause.rules)]]
        for clause, address in Catalogue(base).pages.items()
    ]
    pages += [[name, html_of(f"ru/{name}"), []] for name in ("index.html", "members/wall.html", "tables/laps.html")]
    assert page.evaluate(INSPECT, pages) == []
