"use strict";
const ROWS_AT_FIRST = {{ ROWS_AT_FIRST }};
const byId = id => document.getElementById(id);
const every = selector => [...document.querySelectorAll(selector)];
const [search, status_, topic] = ["search", "status", "topic"].map(byId);
const rows = every(".matrix tbody tr"), items = every(".item"), sheets = every("article");
let allRows = false;

// Б-1 typed on one keyboard layout should find B-1 written on the other, where the letters look alike.
const fold = words => words.toLowerCase().replace(/[авсенкмортхё]/g, letter => "abcehkmoptxe"["авсенкмортхё".indexOf(letter)]);
const names = element => fold(element.closest("[data-names]").dataset.names);
const texts = new Map(items.map(item => [item, names(item) + fold((item.querySelector("summary") ?? item).textContent)]));

function filter() {
  const words = fold(search.value).split(/\s+/).filter(Boolean);
  const found = text => words.every(word => text.includes(word));
  const wanted = status => !status_.value || status_.value.split(" ").includes(status);
  const withResults = new Set();
  for (const item of items) {
    item.hidden = !(wanted(item.dataset.status) && [item.dataset.topic, ""].includes(topic.value) && found(texts.get(item)));
    if (!item.hidden) withResults.add(names(item));
  }
  const filtering = Boolean(words.length || status_.value || topic.value);
  for (const sheet of sheets) sheet.hidden = filtering && !sheet.querySelector(".item:not([hidden])");
  let matching = 0;
  for (const row of rows) {
    const status = topic.value ? row.cells[topic.selectedIndex].classList[0] : row.dataset.status;
    const matches = wanted(status) && !(topic.value && status === "not_applicable") && (found(names(row)) || withResults.has(names(row)));
    row.hidden = !matches || (++matching > ROWS_AT_FIRST && !allRows);
  }
  byId("more").hidden = allRows || matching <= ROWS_AT_FIRST;
  byId("filtered").hidden = !filtering;
}

function showAllRows() {
  allRows = true;
  filter();
}

for (const control of [search, status_, topic]) control.addEventListener("input", filter);
byId("more").addEventListener("click", showAllRows);
byId("expand").addEventListener("click", () => every("details:not([hidden])").forEach(one => one.open = true));
byId("collapse").addEventListener("click", () => every("details").forEach(one => one.open = false));

// Paper cannot be clicked, so it gets every derivation.
let closed = [];
addEventListener("beforeprint", () => {
  showAllRows();
  closed = every("details:not([open])");
  closed.forEach(one => one.open = true);
});
addEventListener("afterprint", () => closed.forEach(one => one.open = false));

byId("controls").hidden = false;
filter();
