// What a field asks of the server before it is checked. `box` has the address in data-aid-url.

import { adviceOn } from "./failures.js";

const latest = new WeakMap();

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
  const alert = box.querySelector(".aid-failed");
  alert.textContent = arrived ? "" : `${alert.dataset.text} ${adviceOn(box, response?.status)}`;
  box.querySelector(".aid").innerHTML = arrived ? html : "";
  return arrived;
}

// The aid that is shown is the one wanted.
export function keepAid(box) {
  latest.delete(box);
  box.querySelector(".aid-failed").textContent = "";
}

// What the aid now shown was made for.
export const aidIsFor = (box) => box.querySelector("[data-aid]")?.dataset.aid;
