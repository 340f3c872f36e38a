// @ts-check

/**
 * Installs the site for use with no network. A newer version is fetched in the
 * background and is used from the next reload; the open page is never swapped.
 * @param {() => void} onUpdateReady
 */
export function offerOffline(onUpdateReady) {
  // Browsers give service workers only to HTTPS and loopback.
  if (!("serviceWorker" in navigator)) return;
  const workers = navigator.serviceWorker;
  let installed = workers.controller !== null;
  workers.addEventListener("controllerchange", () => {
    if (installed) onUpdateReady();
    installed = true;
  });
  workers.register("sw.js").catch(() => {
    // The page works without it, and the next visit tries again.
  });
}
