// Fetches the wallet's views with the customer's token, and keeps a copy of each for when it cannot.

const KEPT_FOR = 24 * 60 * 60 * 1000;
const RETRY_AFTER = [400, 800, 1600];
const PATIENCE = 15_000;
/** The views that are worth seeing offline. The rest hold forms, or are filtered. */
const KEPT = ["home", "history", "history?direction=in", "history?direction=out", "inbox", "rules"];

const view = /** @type {HTMLElement} */ (document.getElementById("view"));
const message = /** @type {HTMLElement} */ (document.getElementById("message"));

// A browser may refuse storage. The wallet then works for as long as its page is open.
const storage = (() => {
  try {
    localStorage.setItem("scrip", "");
    return localStorage;
  } catch {
    return null;
  }
})();
let token = storage?.getItem("scrip.token") ?? "";
let language = storage?.getItem("scrip-language") ?? (navigator.language.startsWith("id") ? "id" : "en");
let reading = new AbortController();

/** A request that got no view. Its kind is the ID of the text that explains it. */
class Failure extends Error {
  /** @param {"network" | "session" | "server"} kind */
  constructor(kind) {
    super(kind);
    this.kind = kind;
  }
}

/** @param {string} id */
function text(id) {
  const texts = /** @type {HTMLTemplateElement} */ (document.getElementById(`texts-${language}`));
  return texts.content.getElementById(id)?.textContent ?? id;
}

/**
 * Shows one of the shell's texts above the view, or none.
 * @param {string} id
 * @param {number} [time]
 */
function say(id, time) {
  const when = new Date(time ?? 0).toLocaleString(language === "id" ? "id" : "en-GB", { dateStyle: "medium", timeStyle: "short" });
  message.children[0].textContent = id && text(id).replace("{time}", when);
  message.className = `banner ${time || id === "signed_out" ? "warn" : "bad"}`;
  message.dataset.says = id;
  message.hidden = !id;
  document.body.classList.toggle("signed-out", !token);
  message.querySelector("[data-do='sign-in']")?.toggleAttribute("hidden", Boolean(token) || !storage?.getItem("scrip-business"));
  view.ariaBusy = "false";
}

/** @param {(key: string) => boolean} unwanted */
function discard(unwanted) {
  for (const key of Object.keys(storage ?? {})) if (key.startsWith("scrip.") && unwanted(key)) storage?.removeItem(key);
}

/** @param {string} why */
function forget(why) {
  reading.abort();
  token = "";
  discard(() => true);
  view.replaceChildren();
  say(why);
}

/**
 * @param {string} key
 * @returns {{ at: number, html: string } | null}
 */
function kept(key) {
  const copy = JSON.parse(storage?.getItem(key) ?? "null");
  return copy && Math.abs(Date.now() - copy.at) < KEPT_FOR ? copy : null;
}

/** @param {string} route */
const keyOf = (route) => `scrip.view.${language}.${route}`;

/**
 * @param {string} url
 * @param {RequestInit} request
 */
async function call(url, request) {
  const signals = [AbortSignal.timeout(PATIENCE), ...(request.signal ? [request.signal] : [])];
  const headers = { ...request.headers, Authorization: `Bearer ${token}`, "Accept-Language": language };
  let response, html;
  try {
    response = await fetch(url, { ...request, headers, signal: AbortSignal.any(signals), credentials: "omit" });
    html = await response.text();
  } catch {
    throw new Failure("network");
  }
  if (response.status === 401) throw new Failure("session");
  // Only a view is HTML, and it may be one that shows a refusal. A proxy's error page is not a view.
  if (response.status >= 429 || !response.headers.get("Content-Type")?.startsWith("text/html")) throw new Failure("server");
  return html;
}

/**
 * Reads a view, trying again while the failure may pass.
 * @param {string} route
 * @param {AbortSignal} signal
 * @param {(failure: Failure) => void} [meanwhile]
 */
async function read(route, signal, meanwhile) {
  const key = keyOf(route);
  for (let attempt = 0; ; attempt++) {
    try {
      const html = await call(`/wallet/views/${route}`, { signal });
      signal.throwIfAborted();
      if (KEPT.includes(route)) storage?.setItem(key, JSON.stringify({ at: Date.now(), html }));
      return html;
    } catch (failure) {
      if (!(failure instanceof Failure) || failure.kind === "session" || signal.aborted || attempt === RETRY_AFTER.length) throw failure;
      meanwhile?.(failure);
      await new Promise((resolve) => setTimeout(resolve, RETRY_AFTER[attempt]));
    }
  }
}

/**
 * @param {unknown} failure
 * @param {string} [instead] What to say unless the session has ended.
 */
function report(failure, instead) {
  const kind = failure instanceof Failure ? failure.kind : "server";
  if (kind === "session") forget(kind);
  else say(instead ?? kind);
}

const inSight = new IntersectionObserver((entries) => {
  for (const { isIntersecting, target } of entries) if (isIntersecting && target instanceof HTMLElement) target.click();
}, { rootMargin: "300px" });

function watchForMore() {
  inSight.disconnect();
  for (const button of view.querySelectorAll("[data-more]")) inSight.observe(button);
}

/**
 * @param {string} html
 * @param {boolean} moved Whether the customer asked for it, and so should be taken to its top.
 */
function draw(html, moved) {
  view.innerHTML = html;
  watchForMore();
  if (!moved) return;
  view.querySelector("h1")?.focus();
  scrollTo(0, 0);
}

/** Takes a token out of the address, so that it stays in neither the history nor a shared link. */
function takeToken() {
  const given = new URLSearchParams(location.hash.slice(1));
  if (!given.has("token")) return;
  // Whoever the token is for must not see what was kept for anyone else.
  forget("");
  token = given.get("token") ?? "";
  storage?.setItem("scrip.token", token);
  // The business outlasts the token, so that whoever is signed out can be led back to its sign-in page.
  storage?.setItem("scrip-business", given.get("business") ?? "");
  if (["en", "id"].includes(given.get("lang") ?? "")) setLanguage(given.get("lang") ?? "");
  history.replaceState(null, "", location.pathname);
}

/** @param {string} chosen */
function setLanguage(chosen) {
  document.documentElement.lang = language = chosen;
  storage?.setItem("scrip-language", chosen);
  document.title = text("title");
  for (const element of document.querySelectorAll("[data-text]")) element.textContent = text(element.getAttribute("data-text") ?? "");
}

/** Reads the other views ahead of need, so that they are there offline. */
async function keepTheRest(/** @type {AbortSignal} */ signal, /** @type {number} */ olderThan) {
  for (const route of KEPT) if ((kept(keyOf(route))?.at ?? 0) < olderThan) await read(route, signal).catch(() => {});
}

/** Marks the notifications that the customer has before them as read. They still say "New" until the view is drawn again. */
async function markRead() {
  const through = view.querySelector("[data-unread]")?.getAttribute("data-unread");
  if (!through || document.hidden) return;
  const sentWith = token;
  try {
    await call("/wallet/views/inbox/read", { method: "POST", body: new URLSearchParams({ through }), keepalive: true });
  } catch {
    return; // They stay unread until the next visit.
  }
  if (token !== sentWith) return;
  view.querySelector("nav .count")?.remove();
  await keepTheRest(reading.signal, Date.now());
}

/** Shows the view that the address names. */
async function show(moved = false) {
  takeToken();
  reading.abort();
  const { signal } = (reading = new AbortController());
  if (!/^[\w.-]+$/.test(token)) return forget("session");
  discard((key) => key.startsWith("scrip.view.") && !kept(key));
  const route = /^#\/((?:home|history|inbox|rules|convert|withdraw|gift-card|invite)(?:\?.*)?)$/.exec(location.hash)?.[1] ?? "home";
  const copy = kept(keyOf(route));
  let showsCopy = false;
  const fallBack = (/** @type {Failure} */ failure) => {
    if (!copy) return;
    if (!showsCopy) draw(copy.html, moved);
    showsCopy = true;
    say(failure.kind === "network" ? "offline" : "stale", copy.at);
  };
  view.ariaBusy = "true";
  try {
    draw(await read(route, signal, fallBack), moved && !showsCopy);
    say("");
    void markRead().then(() => keepTheRest(signal, Date.now() - 60_000));
  } catch (failure) {
    if (signal.aborted || (showsCopy && failure instanceof Failure && failure.kind !== "session")) return;
    view.querySelector("main")?.remove();
    report(failure);
  }
}

/** @param {HTMLButtonElement} button */
async function showMore(button) {
  if (button.ariaBusy === "true") return;
  button.ariaBusy = "true";
  const { signal } = reading;
  try {
    const html = await read(button.dataset.more ?? "", signal);
    const [item, hadFocus] = [button.closest("li"), button === document.activeElement];
    item?.insertAdjacentHTML("afterend", html);
    if (hadFocus && item?.nextElementSibling instanceof HTMLElement) Object.assign(item.nextElementSibling, { tabIndex: -1 }).focus();
    item?.remove();
    watchForMore();
  } catch (failure) {
    if (!signal.aborted && (message.hidden || (failure instanceof Failure && failure.kind === "session"))) report(failure);
    button.ariaBusy = "false";
  }
}

view.addEventListener("submit", async (event) => {
  event.preventDefault();
  const form = /** @type {HTMLFormElement} */ (event.target);
  const body = new URLSearchParams();
  new FormData(form, event.submitter).forEach((value, name) => value && body.append(name, String(value)));
  const action = form.getAttribute("action") ?? "";
  if (form.method === "get") return location.assign(`${action}?${body}`);
  if (form.ariaBusy === "true") return;
  form.ariaBusy = "true";
  const sentWith = token;
  try {
    const html = await call(action, { method: "POST", body, headers: { "Idempotency-Key": form.dataset.key ?? "" } });
    if (token !== sentWith) return;
    draw(html, true);
    say("");
    history.replaceState(null, "", `#/${view.querySelector("main")?.dataset.view}`);
    void keepTheRest(reading.signal, Date.now());
  } catch (failure) {
    if (token === sentWith) report(failure, action.endsWith("/confirm") ? "unsure" : undefined);
    form.ariaBusy = "false";
  }
});

/** @type {Record<string, (button: HTMLButtonElement) => unknown>} */
const buttons = {
  more: showMore,
  retry: () => show(),
  async share(button) {
    const url = button.dataset.url ?? "";
    try {
      if (navigator.share) return await navigator.share({ url });
      await navigator.clipboard.writeText(url);
      button.textContent = button.dataset.copied ?? "";
    } catch {
      // The customer closed the sheet, or the browser allows neither. The link is on the page, to copy by hand.
    }
  },
  "sign-in": () => location.assign(`/wallet/sign-in/${encodeURIComponent(storage?.getItem("scrip-business") ?? "")}?lang=${language}`),
  "sign-out"() {
    // With no network the token is still forgotten here, and nobody else has it.
    if (token.startsWith("wd_")) call("/wallet/views/sign-out", { method: "POST", keepalive: true }).catch(() => {});
    forget("signed_out");
  },
  language() {
    setLanguage(language === "id" ? "en" : "id");
    return show();
  },
};
document.addEventListener("click", ({ target }) => {
  const button = target instanceof Element ? target.closest("button") : null;
  if (button?.dataset.do) buttons[button.dataset.do](button);
});

/** Brings a view up to date, unless that would lose what is being typed, or the key of a form that was sent. */
function refresh() {
  if (token && !document.hidden && !view.querySelector("form[action$='/review'], form[action$='/confirm'], details[open]")) void show();
}
addEventListener("online", refresh);
document.addEventListener("visibilitychange", refresh);
addEventListener("hashchange", () => show(true));
addEventListener("storage", ({ key, newValue }) => key === "scrip.token" && newValue !== token && location.reload());

setLanguage(language);
void show();
// Browsers allow a service worker only over HTTPS, or on this machine.
void navigator.serviceWorker?.register(`/wallet/worker.js?v=${document.documentElement.dataset.version}`);
