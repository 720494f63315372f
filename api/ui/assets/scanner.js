// The till's keyboard. A barcode scanner is a keyboard too: it types a code far faster than a person, and then Enter.

/** The most milliseconds between a scanner's keys, and the fewest signs in its code. */
const [gap, shortest] = [50, 5];

/** A code that is being scanned, with the control that has the focus and what it held before. */
let run = { code: "", at: -Infinity, control: /** @type {EventTarget | null} */ (null), before: "" };
/** When the last scan ended. Some scanners send Enter twice. */
let scannedAt = -Infinity;

/** @param {unknown} control */
const isField = (control) => control instanceof HTMLInputElement || control instanceof HTMLSelectElement;

/**
 * Moves on to the next field of a form that is filled in step by step. It never reaches a button, which another Enter would press.
 * @param {HTMLInputElement | HTMLSelectElement} field
 */
function moveOn(field) {
  if (!field.form?.hasAttribute("data-stepwise")) return;
  const fields = [...field.form.elements].filter(isField).filter((other) => other.checkVisibility());
  const next = fields[fields.indexOf(field) + 1];
  next?.focus();
  if (next instanceof HTMLInputElement) next.select();
}

/**
 * Asks whose card has a code. The answer is empty for nobody's, and null if it cannot be had.
 * @param {HTMLFormElement} scanner
 * @param {string} code
 * @returns {Promise<string | null>}
 */
function lookUp(scanner, code) {
  const body = new URLSearchParams({ code });
  new FormData(scanner).forEach((value, name) => body.append(name, String(value)));
  return fetch(scanner.action, { method: "POST", body, redirect: "error" }).then((response) => response.json()).catch(() => null);
}

/**
 * Opens a sale to a member, with all that has been typed of one.
 * @param {HTMLFormElement} scanner
 * @param {string} id
 */
function sellTo(scanner, id) {
  const sale = document.querySelector("form[data-member]");
  const address = new URL((sale instanceof HTMLFormElement ? sale.dataset.member : scanner.dataset.scanner) ?? "", location.href);
  address.searchParams.set("id", id);
  if (sale instanceof HTMLFormElement) {
    sale.action = address.href;
    sale.submit();
  } else {
    location.assign(address);
  }
}

/**
 * Takes a scanned code out of the control that it landed in. It goes back only if it is no member's, and the field is for text.
 * @param {HTMLFormElement} scanner
 * @param {typeof run} scan
 */
async function hear(scanner, { code, control, before }) {
  const field = isField(control) ? control : null;
  const takesCodes = field?.type === "text" && !field.inputMode;
  const put = (/** @type {string} */ value) => {
    if (!field) return;
    field.value = value;
    field.dispatchEvent(new Event("input", { bubbles: true }));
  };
  put(before);
  const id = await lookUp(scanner, code);
  const alert = scanner.querySelector("p");
  if (alert) alert.textContent = (id === null ? alert.dataset.failed : id || takesCodes ? "" : alert.dataset.unknown) ?? "";
  if (id) {
    sellTo(scanner, id);
  } else if (id === "" && takesCodes) {
    put(code);
    field.dispatchEvent(new Event("change", { bubbles: true }));
    moveOn(field);
  }
}

/**
 * @param {HTMLFormElement} scanner
 * @param {KeyboardEvent} event
 */
function onKey(scanner, event) {
  const { key, target, timeStamp } = event;
  const quick = timeStamp - run.at <= gap && target === run.control && !event.repeat;
  if (key === "Shift" || key === "CapsLock" || event.isComposing) return;
  if (key.length === 1 && !event.ctrlKey && !event.metaKey) {
    run = quick ? { ...run, code: run.code + key, at: timeStamp } : { code: key, at: timeStamp, control: target, before: isField(target) ? target.value : "" };
    return;
  }
  const scan = run;
  run = { ...run, at: -Infinity };
  if (key !== "Enter" || (target instanceof HTMLInputElement && target.type === "search")) return; // A search finds what is scanned into it.
  const complete = document.querySelector("[data-complete]");
  if (timeStamp - scannedAt <= 3 * gap) {
    event.preventDefault();
  } else if (quick && scan.code.length >= shortest) {
    event.preventDefault();
    scannedAt = timeStamp;
    void hear(scanner, scan);
  } else if ((event.ctrlKey || event.metaKey) && complete instanceof HTMLElement) {
    event.preventDefault();
    complete.click();
  } else if (isField(target) && target.form?.hasAttribute("data-stepwise")) {
    event.preventDefault();
    moveOn(target);
  }
}

const scanner = document.querySelector("[data-scanner]");
if (scanner instanceof HTMLFormElement) document.addEventListener("keydown", (event) => onKey(scanner, event), { capture: true });
