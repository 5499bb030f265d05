// The live preview beside the forms.

import { morph } from "./editor-morph.js";

const pane = document.querySelector("#pane");
const failure = document.querySelector("#pane-failure");
const address = document.querySelector("#editor").dataset.pane;
let query = "";
let latest = 0;

export async function refreshPreview() {
  const number = ++latest;
  pane.ariaBusy = "true";
  const html = await fetch(address + query, { redirect: "error" })
    .then((response) => (response.ok ? response.text() : ""))
    .catch(() => "");
  if (number !== latest) return;
  pane.ariaBusy = "false";
  failure.hidden = html.includes('id="pane-statement"');
  if (!failure.hidden) return;
  morph(pane, html, (field) => field.type !== "hidden");
  window.htmx.process(pane);
  pane.querySelector("#answers").dispatchEvent(new Event("questions:replaced"));
}

pane.addEventListener("click", (event) => {
  const link = event.target.closest("[data-numbers]");
  if (!link || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  query = link.search;
  pane.querySelector("#other-numbers").focus();
  refreshPreview();
});
