// What a field asks of the server before it is checked. `box` has the address in data-aid-url.

import { adviceOn } from "./failures.js";

const latest = new WeakMap();

function showFailure(box, advice) {
  const alert = box.querySelector(".aid-failed");
  alert.textContent = advice && `${alert.dataset.text} ${advice}`;
  // A class, since WebKit does not look at :has(:empty) again when the text changes.
  box.classList.toggle("without-aid", advice !== "");
}

// Sends these inputs, and shows the reply unless a later one is awaited. True if it was shown.
export async function refreshAid(box, inputs) {
  const request = {};
  latest.set(box, request);
  const token = box.closest("form").elements.csrfmiddlewaretoken.value;
  const body = new URLSearchParams({ ...inputs, csrfmiddlewaretoken: token });
  const options = { method: "POST", body, redirect: "error" };
  const response = await fetch(box.dataset.aidUrl, options).catch(() => null);
  const html = response?.ok ? await response.text().catch(() => "") : "";
  if (latest.get(box) !== request) return false;
  // Only a reply from this site counts: a Wi-Fi portal answers 200 too.
  const arrived = html.trimStart().startsWith("<div data-aid=");
  box.querySelector(".aid").innerHTML = arrived ? html : "";
  showFailure(box, arrived ? "" : adviceOn(box, response?.status));
  return arrived;
}

// The aid that is shown is the one wanted.
export function keepAid(box) {
  latest.delete(box);
  showFailure(box, "");
}

// What the aid now shown was made for.
export const aidIsFor = (box) => box.querySelector("[data-aid]")?.dataset.aid;
