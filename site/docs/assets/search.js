// The search box. `terms` and `search` repeat engine/svod/reference/search.py, which writes the index.
(() => {
  const MOST_SHOWN = 30;
  const box = document.querySelector(".md-search");
  const input = box.querySelector("input");
  const list = box.querySelector("ol");
  const status = box.querySelector(".md-search-result__meta");
  const isOpen = document.getElementById("__search");
  let loading;

  // A script, because a page opened from a file may not fetch.
  function loadIndex() {
    return (loading ??= new Promise((resolve) => {
      const script = document.createElement("script");
      script.src = `${box.dataset.base}/assets/search-index.js`;
      script.onload = () => resolve({ ...svodIndex, synonyms: new Map(svodIndex.synonyms) });
      document.head.append(script);
    }));
  }

  function terms(index, query) {
    const plain = query.toLowerCase().replaceAll("ё", "е").replace(new RegExp(index.dropped, "g"), "");
    const stems = (plain.match(new RegExp(index.word, "g")) ?? []).map((word) => word.replace(new RegExp(index.ending), ""));
    return new Set(stems.map((stem) => index.synonyms.get(stem) ?? stem).filter(Boolean));
  }

  function search(index, query) {
    const matched = new Map();
    const asked = [...terms(index, query)];
    const general = asked.filter((term) => !new RegExp(index.particular).test(term));
    for (const wanted of general.length ? general : asked) {
      const start = /[0-9]$/.test(wanted) ? `${wanted}.` : wanted.length >= index.shortestPrefix ? wanted : null;
      const best = new Map();
      for (const [term, scores] of index.scores) {
        if (term !== wanted && !(start && term.startsWith(start))) continue;
        for (const [number, score] of scores) {
          best.set(number, Math.max(best.get(number) ?? 0, term === wanted ? score : Math.floor(score / 4)));
        }
      }
      for (const [number, score] of best) {
        const [words, total] = matched.get(number) ?? [0, 0];
        matched.set(number, [words + 1, total + score]);
      }
    }
    const most = Math.max(0, ...[...matched.values()].map(([words]) => words));
    return [...matched]
      .filter(([, [words]]) => words === most)
      .sort(([a, [, first]], [b, [, second]]) => second - first || a - b)
      .map(([number]) => index.entries[number]);
  }

  function element(name, className, ...children) {
    const made = Object.assign(document.createElement(name), { className });
    made.append(...children);
    return made;
  }

  function hit([address, title, place, about]) {
    const lines = [element("b", "", title), element("small", "", place), element("p", "", about)];
    const link = element("a", "md-search-result__link", element("div", "hit", ...lines));
    link.href = `${box.dataset.base}/${address}`;
    return element("li", "md-search-result__item", link);
  }

  async function update() {
    const index = await loadIndex();
    const found = search(index, input.value);
    list.replaceChildren(...found.slice(0, MOST_SHOWN).map(hit));
    list.dataset.query = input.value;
    status.textContent = found.length ? "" : input.value.trim() ? box.dataset.none : box.dataset.prompt;
  }

  function setOpen(open) {
    if (isOpen.checked !== open) isOpen.click();
  }

  input.addEventListener("input", update);
  input.addEventListener("focus", () => {
    setOpen(true);
    update();
  });
  isOpen.addEventListener("change", () => (isOpen.checked ? input.focus() : input.blur()));
  list.addEventListener("click", () => setOpen(false));
  input.form.addEventListener("submit", async (event) => {
    event.preventDefault();
    await update();
    list.querySelector("a")?.click();
  });
  document.addEventListener("keydown", (event) => {
    const stops = [input, ...list.querySelectorAll("a")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Escape") setOpen(false);
    else if (event.key === "/" && !isOpen.checked) input.focus();
    else if (step && isOpen.checked) stops[stops.indexOf(document.activeElement) + step]?.focus();
    else return;
    event.preventDefault();
  });
  document.querySelector(".language").addEventListener("click", (event) => (event.currentTarget.hash = location.hash));
})();
