// What every page gains from JavaScript. Each works without it.

import { forgetAllDrafts, keepDrafts } from "./drafts.js";
import { keepFocus } from "./focus.js";

keepFocus();
document.querySelectorAll("form[data-drafts]").forEach(keepDrafts);
for (const form of document.querySelectorAll("[data-forgets-drafts]")) {
  form.addEventListener("submit", forgetAllDrafts);
}

// The server would refuse these forms, so nobody is left to fill one in for nothing.
if (document.querySelector("[data-read-only]")) {
  for (const form of document.querySelectorAll("main form[method=post]")) {
    if (form.closest("[data-read-only]")) continue;
    for (const control of form.elements) control.disabled = control.type !== "hidden";
  }
}

// A form that was refused starts at the first thing to type again. Passwords come back empty.
const refused = document.querySelector("form.stacked [aria-invalid=true]")?.form;
refused?.querySelector("[aria-invalid=true], [type=password]").focus();

// Come back to the same place, after a search or a jump within the page too.
document.querySelector("#language-switch")?.addEventListener("submit", ({ target }) => {
  target.elements.next.value = location.pathname + location.search + location.hash;
});

// A fraction or a root cannot wrap, so an equation that is a little too wide is set smaller.
function fit(box) {
  if (box.style.fontSize) box.style.fontSize = "";
  const share = box.clientWidth / box.scrollWidth;
  if (share < 1) box.style.fontSize = `${Math.max(share - 0.04, 0.7)}em`;
}

// Equations and tables are tab stops so that a keyboard can scroll them. Most need no scrolling.
const setTabStops = () => {
  for (const box of document.querySelectorAll(".scrolls")) {
    if (box.matches(".equation")) fit(box);
    if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
    else box.removeAttribute("tabindex");
  }
};
// In the next frame, since a smaller equation resizes the page again, which WebKit calls an error.
const resizes = new ResizeObserver(() => requestAnimationFrame(setTabStops));
resizes.observe(document.body);
document.addEventListener("htmx:afterSettle", setTabStops);
document.fonts.addEventListener("loadingdone", setTabStops);

const permalink = document.querySelector("#permalink");
if (permalink) {
  // The address bar then names these numbers, whatever is done in another tab.
  history.replaceState(null, "", permalink.href + location.hash);
  permalink.addEventListener("click", async (event) => {
    if (!navigator.clipboard || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    const status = document.querySelector("#copied");
    try {
      await navigator.clipboard.writeText(permalink.href);
      status.textContent = status.dataset.text;
    } catch {
      status.textContent = permalink.href;
    }
  });
}

// A link that is there to be copied.
document.addEventListener("focusin", ({ target }) => {
  if (target.matches("input[data-selects]")) target.select();
});
document.querySelector("input[data-selects][autofocus]")?.select();

// While the desk is open over the page, its place stays as tall, so that nothing moves under it.
document.querySelector("#desk")?.addEventListener("beforetoggle", ({ target, newState }) => {
  const place = target.parentElement;
  place.style.minHeight = newState === "open" ? `${place.offsetHeight}px` : "";
});

// Tab must not go on to what the open desk covers.
document.addEventListener("focusin", ({ target }) => {
  const desk = document.querySelector("#desk");
  const isOpen = desk?.hidePopover && desk.matches(":popover-open");
  if (isOpen && !target.contains(desk) && !target.closest("#desk, .open-desk")) desk.hidePopover();
});

// Pointing at a step of the correction lights its place on the schematic and on the grade lines.
// A keyboard points with Tab.
for (const step of document.querySelectorAll(".workspace .worked [data-lit]")) step.tabIndex = 0;
for (const type of ["pointerover", "focusin"]) {
  document.querySelector(".worked")?.addEventListener(type, ({ target }) => {
    const { lit = "", case: name } = target.closest("[data-lit]")?.dataset ?? {};
    for (const spot of document.querySelectorAll(".overlay [data-spot]")) {
      const isOwn = spot.closest(".overlay").dataset.case === name;
      spot.classList.toggle("on", isOwn && lit.split(" ").includes(spot.dataset.spot));
    }
  });
}
