// Keeps one whole version of the site. The build fills in VERSION and FILES.
/* global VERSION, FILES */
const family = `plimsoll ${self.registration.scope} `;
const current = family + VERSION;

async function install() {
  const cache = await caches.open(current);
  // addAll stores all or nothing, so a link that drops half way leaves the old version in use.
  await cache.addAll(FILES.map((file) => new Request(file, { cache: "reload" })));
  await self.skipWaiting();
}

async function activate() {
  const stale = (await caches.keys()).filter((name) => name.startsWith(family) && name !== current);
  await Promise.all(stale.map((name) => caches.delete(name)));
  await self.clients.claim();
}

/** @param {Request} request */
async function answer(request) {
  const cache = await caches.open(current);
  const address = request.url.replace(/[?#].*/, "").replace(/\/index\.html$/, "/");
  return (await cache.match(address)) ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => event.respondWith(answer(event.request)));
