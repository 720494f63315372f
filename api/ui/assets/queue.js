// Keeps the approvals that wait up to date. Nothing on the page moves or is redrawn: a manager may be
// typing a note, or about to press Approve. New requests go at the end, and old ones say that they are over.

const queue = document.querySelector("[data-queue]");

/** @param {ParentNode} list */
const requestsIn = (list) => new Map([...list.querySelectorAll("section")].map((card) => [card.dataset.request, card]));

/**
 * @param {HTMLElement} shown
 * @param {HTMLElement} fresh
 */
function catchUp(shown, fresh) {
  const [had, has] = [requestsIn(shown), requestsIn(fresh)];
  for (const [id, card] of [...has].reverse()) {
    if (had.has(id)) continue;
    shown.querySelector(".empty")?.remove();
    shown.append(card);
  }
  if (fresh.dataset.queue !== "whole") return; // Those that are missing may be on its next page.
  for (const [id, card] of had) {
    if (has.has(id) || card.classList.contains("over")) continue;
    card.style.minHeight = `${card.offsetHeight}px`;
    card.classList.add("over");
    card.querySelector(".pill")?.remove();
    card.lastElementChild?.replaceWith(Object.assign(document.createElement("p"), { textContent: shown.dataset.gone }));
  }
}

/** @param {HTMLElement} shown */
async function follow(shown) {
  const html = await fetch(location.href, { headers: { "Scrip-Watching": "1" } }).then((response) => response.text(), () => "");
  const page = new DOMParser().parseFromString(html, "text/html");
  const fresh = page.querySelector("[data-queue]");
  if (fresh instanceof HTMLElement) {
    catchUp(shown, fresh);
    const count = page.querySelector(".side .count");
    document.querySelector(".side .count")?.remove();
    if (count) document.querySelector(".side [aria-current]")?.append(count);
  }
  setTimeout(follow, 2000, shown);
}
if (queue instanceof HTMLElement) setTimeout(follow, 2000, queue);
