// Keeps the wallet's shell, so that it opens with no network. It keeps no view and no token.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const version = new URLSearchParams(location.search).get("v");
const cacheName = `scrip-wallet-${version}`;
const files = ["/wallet/", ...["base.css", "wallet.css", "wallet.js", "scrip.svg"].map((name) => `/assets/${name}?v=${version}`)];

worker.addEventListener("install", (event) => {
  event.waitUntil(caches.open(cacheName).then((cache) => cache.addAll(files)).then(() => worker.skipWaiting()));
});

worker.addEventListener("activate", (event) => {
  const outdated = caches.keys().then((names) => names.filter((name) => name.startsWith("scrip-wallet-") && name !== cacheName));
  event.waitUntil(outdated.then((names) => Promise.all(names.map((name) => caches.delete(name)))).then(() => worker.clients.claim()));
});

worker.addEventListener("fetch", (event) => {
  const { pathname, search } = new URL(event.request.url);
  if (!files.includes(pathname + search)) return;
  const copy = async () => (await caches.match(pathname + search, { cacheName, ignoreVary: true })) ?? Response.error();
  event.respondWith(fetch(event.request).then((response) => (response.ok ? response : copy()), copy));
});
