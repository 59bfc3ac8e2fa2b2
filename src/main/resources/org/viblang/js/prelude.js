// Runs first in every context. It takes away what would make results differ between runs,
// and returns the makers of the values that vib hands over.
(function (random, strict) {
  "use strict";
  const { Float64Array, Array, Object, Function, Math } = globalThis;
  const sourceOf = Function.prototype.call.bind(Function.prototype.toString);

  Object.defineProperty(globalThis, "Date", {
    get() { throw new Error("scripts have no clock, so that every run gives the same result"); },
  });
  delete globalThis.Temporal;
  delete globalThis.performance;
  delete globalThis.WeakRef;
  delete globalThis.FinalizationRegistry;
  delete console.time;
  delete console.timeLog;
  delete console.timeEnd;

  Math.random = () => random();
  // The engine's own versions may differ in the last bit between processors.
  for (const name of ["exp", "expm1", "log", "log1p", "log10", "cbrt", "sin", "cos", "tan",
                      "asin", "acos", "atan", "sinh", "cosh", "tanh", "pow", "atan2"]) {
    Math[name] = (x, y) => strict(name, +x, +y);
  }

  return {
    numbers: (length) => new Float64Array(length),
    list: () => [],
    complex: (re, im) => ({ re, im }),
    nothing: () => undefined,
    source: sourceOf,
  };
});
