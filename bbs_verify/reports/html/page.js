"use strict";

const all = (selector) => [...document.querySelectorAll(selector)];
const rows = all("table.claims > tbody > tr");
const controls = document.querySelector(".controls");
const search = document.getElementById("search");

const plain = (text) => text.toLowerCase().replace(/[\s_-]+/g, " ").trim();

const SHORT = { thm: "theorem", th: "theorem", lem: "lemma", prop: "proposition", sec: "section", "§": "section", ex: "example", fig: "figure", rem: "remark" };
const spelledOut = (query) =>
  query
    .replace(/(?<!\S)(§|[a-z]+)\.? ?(?=\d)/g, (all, word) =>
      Object.hasOwn(SHORT, word) ? `${SHORT[word]} ` : all,
    )
    .replace(/(?<!\S)(thm|prop)\.?(?!\S)/g, (_, word) => SHORT[word]);

// "Lemma 2" is one term, and does not find Lemma 21.
function matches(row, query) {
  const text = ` ${plain(row.dataset.search)} `.replace(/[,:;] /g, " ");
  const terms = query.match(/\S+( \d+(\.\d+)?(?!\S))?/g) ?? [];
  return terms.every((term) =>
    term.includes(" ") ? [" ", "."].some((end) => text.includes(term + end)) : text.includes(term),
  );
}

function filter() {
  const verdict = controls.querySelector(":checked").value;
  const query = spelledOut(plain(search.value)).replace(/[,:;]( |$)/g, "$1");
  for (const row of rows) {
    row.hidden = !((verdict === "all" || row.dataset.verdict === verdict) && matches(row, query));
  }
  const shown = rows.filter((row) => !row.hidden).length;
  document.getElementById("shown").value = shown ? `${shown} of ${rows.length}` : "No claim matches";
}

// A link to a claim opens it, also if the filter had hidden it.
function reveal(hash) {
  const target = document.getElementById(hash.slice(1));
  if (!target?.matches("tr, details")) return;
  if (target.hidden) {
    search.value = "";
    controls.querySelector("[value=all]").checked = true;
    filter();
  }
  (target.querySelector("details") ?? target).open = true;
  return target;
}

// Following a link may open a claim and clear the filter. Back undoes both, and returns to the place.
function remember() {
  const verdict = controls?.querySelector(":checked").value;
  const opened = all("details").map((details) => details.open);
  history.replaceState({ query: search?.value, verdict, opened, top: scrollY }, "");
}

function arrive() {
  const left = history.state;
  if (!left) return reveal(location.hash)?.scrollIntoView();
  if (controls) {
    search.value = left.query;
    for (const radio of all(".controls [type=radio]")) radio.checked = radio.value === left.verdict;
    filter();
  }
  all("details").forEach((details, k) => (details.open = left.opened[k]));
  scrollTo(0, left.top);
}

// Marks everything that a node of the graph rests on.
function trace(node) {
  const reached = new Set(node ? [node.getAttribute("href").slice(1)] : []);
  const edges = all(".graph > path");
  for (const name of reached) {
    for (const edge of edges) if (edge.dataset.claim === name) reached.add(edge.dataset.premise);
  }
  const fade = (element, name) => element.classList.toggle("faded", !!node && !reached.has(name));
  for (const edge of edges) fade(edge, edge.dataset.claim);
  for (const other of all(".graph > a")) fade(other, other.getAttribute("href").slice(1));
}

if (controls) {
  controls.hidden = false;
  controls.addEventListener("input", filter);
  addEventListener("pageshow", filter);
}
for (const node of all(".graph > a")) {
  for (const name of ["mouseenter", "focus"]) node.addEventListener(name, () => trace(node));
  for (const name of ["mouseleave", "blur"]) node.addEventListener(name, () => trace(null));
}
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#']");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  if (link.matches(".skip") && search) {
    event.preventDefault();
    return search.focus();
  }
  const hash = link.getAttribute("href");
  if (hash === location.hash) history.replaceState(null, "");
  else remember();
  reveal(hash);
});
addEventListener("hashchange", arrive);
reveal(location.hash)?.scrollIntoView();

let closed = [];
addEventListener("beforeprint", () => {
  closed = all("details:not([open])");
  for (const details of closed) details.open = true;
});
addEventListener("afterprint", () => {
  for (const details of closed) details.open = false;
});
