// Hands the focus on when what holds it is replaced, removed, hidden or disabled, whichever script
// did that. A browser would drop it, and a screen reader would lose its place.

const CONTROLS = "a[href], button, input, select, textarea, summary, [tabindex]";
const GROUPS = ".question, .pad, form, main";

let held = null; // what has the focus, and where it stood when it got it

export const isShown = (element) => element.checkVisibility?.() ?? element.getClientRects().length > 0;
const isUsable = (element) => element.matches(CONTROLS) && !element.matches(":disabled") && isShown(element);
const identityOf = (element) =>
  element.id || element.getAttribute("name") || element.getAttribute("href");
const follows = (element, other) =>
  other.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING;

function placeOf(element) {
  const groups = [];
  for (let group = element; (group = group.parentElement?.closest(GROUPS)); ) groups.push(group);
  const controls = [...(groups.at(-1)?.querySelectorAll(CONTROLS) ?? [])];
  return { element, groups, earlier: controls.slice(0, controls.indexOf(element)) };
}

// Its new copy, or else the next tab stop, or else the last one, without leaving its question.
function heirOf({ element, groups, earlier }) {
  const identity = identityOf(element);
  const before = element.isConnected ? element : earlier.findLast((one) => one.isConnected);
  for (const group of groups) {
    const stops = [...group.querySelectorAll(CONTROLS)].filter((one) => one.tabIndex >= 0 && isUsable(one));
    const later = stops.filter((one) => !before || follows(one, before));
    const copies = [...later, ...stops].filter((one) => identity && identityOf(one) === identity);
    const heir = copies.find((one) => one.value === element.value) ?? copies[0] ?? later[0] ?? stops.at(-1);
    if (heir) return heir;
  }
  return groups.at(-1);
}

function handOn() {
  if (!held || isUsable(held.element)) return;
  if (![held.element, document.body].includes(document.activeElement)) return;
  const heir = heirOf(held);
  heir?.focus({ preventScroll: true });
  // Someone who taps or scrolls is not pulled back to it.
  if (heir?.matches(":focus-visible:not(main)")) heir.scrollIntoView({ block: "nearest" });
}

export function keepFocus() {
  document.addEventListener("focusin", ({ target }) => (held = placeOf(target)));
  // Chromium also sends this just before it removes an element, so wait and see which it was.
  document.addEventListener("focusout", ({ target }) => {
    queueMicrotask(() => {
      if (held?.element !== target || document.activeElement === target) return;
      if (isUsable(target)) held = null;
      else handOn();
    });
  });
  new MutationObserver(handOn).observe(document.body, {
    subtree: true,
    childList: true,
    attributeFilter: ["class", "disabled", "hidden", "open", "tabindex"],
  });
}
