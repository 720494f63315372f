// The console's pages come whole from the server. This adds what forms alone cannot do.

/** Asks before a form that cannot be undone, and lets each form be sent only once. */
document.addEventListener("submit", (event) => {
  const form = event.target;
  if (!(form instanceof HTMLFormElement) || form.method !== "post") return;
  const question = event.submitter?.dataset.confirm;
  if (form.ariaBusy === "true" || (question && !confirm(question))) {
    event.preventDefault();
    return;
  }
  form.ariaBusy = "true";
  // Its idempotency key makes a second try safe, so a lost answer must not leave it locked.
  setTimeout(() => (form.ariaBusy = "false"), 10_000);
});

document.addEventListener("click", ({ target }) => {
  const button = target instanceof Element ? target.closest("button") : null;
  if (button?.hasAttribute("data-print")) print();
  if (button?.ariaExpanded) button.ariaExpanded = String(button.ariaExpanded === "false");
});

/**
 * Posts a form to its data-live address as it is typed in, and shows the answer in its data-answer.
 * A field marked data-whole is posted only once it is left: half of a gift card's code would count as a wrong guess.
 * @param {HTMLFormElement} form
 */
function keepAnswering(form) {
  let request = new AbortController();
  const ask = async (/** @type {Event} */ { type, target }) => {
    const whole = target instanceof Element && target.hasAttribute("data-whole");
    if (whole !== (type === "change") || (target instanceof Element && target.closest("[data-answer]"))) return;
    const tick = target instanceof HTMLElement ? form.elements.namedItem(target.dataset.unticks ?? "") : null;
    if (tick instanceof HTMLInputElement) tick.checked = false;
    request.abort();
    const { signal } = (request = new AbortController());
    // The form is read before the pause, in which a code may be begun.
    const body = new URLSearchParams();
    new FormData(form).forEach((value, name) => body.append(name, String(value)));
    await new Promise((resolve) => setTimeout(resolve, 120));
    try {
      const response = await fetch(form.dataset.live ?? "", { method: "POST", body, signal, redirect: "error" });
      const html = await response.text();
      const answer = form.querySelector("[data-answer]");
      if (!response.ok || !answer) return;
      const focused = answer.querySelector(":focus")?.id;
      answer.innerHTML = html;
      if (focused) document.getElementById(focused)?.focus();
      for (const { dataset, value } of answer.querySelectorAll("input")) {
        const field = form.elements.namedItem(dataset.fills ?? "");
        if (field instanceof HTMLInputElement && field.value !== value) {
          field.value = value;
          if (field === document.activeElement) field.select();
        }
      }
    } catch {
      // The server checks the figures again when the form is sent, and shows them if they were stale.
    }
  };
  form.addEventListener("input", ask);
  form.addEventListener("change", ask);
}
for (const form of document.forms) if (form.dataset.live) keepAnswering(form);

/**
 * Lets a form's data-rows grow, up to that many, from its template. Rows are never removed, so each keeps its number.
 * @param {HTMLElement} rows
 */
function keepRows(rows) {
  const form = rows.closest("form");
  const blank = form?.querySelector("template")?.innerHTML ?? "";
  const add = form?.querySelector("[data-add-row]");
  const offer = () => add?.toggleAttribute("disabled", rows.childElementCount >= Number(rows.dataset.rows));
  offer();
  add?.addEventListener("click", () => {
    const row = rows.childElementCount;
    rows.insertAdjacentHTML("beforeend", blank.replaceAll("{row}", String(row)).replaceAll("{line}", String(row + 1)));
    rows.lastElementChild?.querySelector("input")?.focus();
    offer();
  });
  rows.addEventListener("click", ({ target }) => {
    if (!(target instanceof Element) || !target.matches("[data-clear-row]")) return;
    for (const input of target.closest("fieldset")?.querySelectorAll("input") ?? []) {
      if (input.type === "checkbox") input.checked = false;
      else input.value = "";
    }
    form?.dispatchEvent(new Event("input"));
  });
}
for (const rows of document.querySelectorAll("[data-rows]")) if (rows instanceof HTMLElement) keepRows(rows);

/** Reloads a page that waits for someone else, once it no longer would. Until then it keeps any progress up to date. */
async function watch() {
  const html = await fetch(location.href, { headers: { "Scrip-Watching": "1" } }).then((response) => (response.ok ? response.text() : null), () => null);
  const waiting = new DOMParser().parseFromString(html ?? "", "text/html").querySelector("[data-waiting]");
  if (html === null || waiting) {
    if (waiting) document.querySelector('[data-waiting="progress"]')?.replaceWith(waiting);
    setTimeout(watch, 1500);
  } else {
    location.replace(location.href);
  }
}
if (document.querySelector("[data-waiting]")) setTimeout(watch, 1000);

// A page that the Back button restores has forms whose keys are used up.
addEventListener("pageshow", ({ persisted }) => persisted && location.replace(location.href));

// Reloading the page that shows a new secret must not send its form again, and make another.
if (document.querySelector(".secret")) history.replaceState(null, "", location.href);
