// @ts-check
// Runs first, and tells a browser that is too old so. It is in the syntax of 2009, which every browser can parse.
// The oldest versions that pass are named in index.html, README.md and docs/manual/start.md.
(function () {
  /** @type {Record<string, () => unknown>} */
  var needs = {
    WebAssembly: function () {
      // An empty module. Safari before 16 refuses it under the page's policy.
      return new WebAssembly.Module(new window.Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]));
    },
    DecompressionStream: function () { return new DecompressionStream("gzip"); }, // Safari 16.4
    BroadcastChannel: function () { return window.BroadcastChannel; },
    "Array.at": function () { return [1].at(0); },
    inert: function () { return "inert" in HTMLElement.prototype; },
    ":has()": function () { return CSS.supports("selector(:has(a))"); }, // Firefox 121
    subgrid: function () { return CSS.supports("grid-template-columns", "subgrid"); }, // Chrome 117
    "color-mix()": function () { return CSS.supports("color", "color-mix(in srgb, red, blue)"); },
    "container queries": function () { return CSS.supports("width", "1cqw"); },
    dvh: function () { return CSS.supports("height", "1dvh"); }
  };
  var lacking = Object.keys(needs).filter(function (name) {
    try {
      return !needs[name]();
    } catch (error) {
      return Boolean(error);
    }
  });
  if (lacking.length === 0) return;
  var part = function (/** @type {string} */ id) { return /** @type {HTMLElement} */ (document.getElementById(id)); };
  part("app").style.display = "none";
  part("lacking").textContent = lacking.join(", ");
  part("too-old").removeAttribute("hidden");
})();
