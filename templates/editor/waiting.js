// The sign that the server is at work on what the user asked for.

import { h } from "./dom.js";
import { word } from "./words.js";

/** Shows the sentence of that `key` until `work`, a promise, has ended, and gives its outcome. */
export function waitFor(key, work) {
  const sign = h("p", { class: "waiting", role: "status" }, word(key));
  document.body.append(sign);
  return work.finally(() => sign.remove());
}
