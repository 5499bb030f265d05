// The marking screen's keys and its running total. The form works without them.

const form = document.querySelector("#assessment");
const boxes = [...form.querySelectorAll("[name=ticked]")];
const field = (name) => form.elements.namedItem(name);

function numberIn(name) {
  const text = field(name)?.value.trim().replace(",", ".").replace("−", "-");
  return text ? Number(text) : null;
}

// Only a guide: the server works the mark out again, in rubrics.py.
function showSum() {
  const output = form.querySelector("#sum");
  const worth = Number(form.dataset.worth);
  const ticked = boxes.filter((box) => box.checked && box.dataset.points).map((box) => Number(box.dataset.points));
  const counted = [...ticked, numberIn("adjustment"), numberIn("new-points")].filter((one) => one !== null);
  const sum = counted.reduce((a, b) => a + b, "startsFull" in form.dataset ? worth : 0);
  const typed = numberIn("points");
  const points = typed ?? Math.min(Math.max(sum, 0), worth);
  const { format } = new Intl.NumberFormat(document.documentElement.lang, { maximumFractionDigits: 2 });
  if (typed !== null && counted.length) output.value = output.dataset.both;
  else if (typed === null && !counted.length) output.value = output.dataset.none;
  else output.value = Number.isNaN(points) ? "" : `${format(points)} / ${format(worth)}`;
}

function enter(name) {
  field(name).closest("details")?.setAttribute("open", "");
  field(name).focus();
  if (name === "points") field(name).select();
}

const LETTERS = {
  m: () => enter("points"),
  c: () => enter("comment"),
  a: () => enter("new-comment"),
  p: () => document.querySelector("a[rel=prev]")?.click(),
  n: () => document.querySelector("a[rel=next]")?.click(),
};

// A key that is held down must not save the papers that follow.
const save = (event) => () => event.repeat || form.requestSubmit();

function actionFor(event) {
  const { key, code, target } = event;
  if (key === "Enter" && (event.ctrlKey || event.metaKey)) return save(event);
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return null;
  if (key === "Escape") return () => form.focus({ preventScroll: true });
  if (target.matches("textarea")) return null;
  if (key === "Enter") return target === form || target.matches("input") ? save(event) : null;
  // By its place on the keyboard, since a French one needs Shift for digits.
  const digit = /^Digit([1-9])$/.exec(code)?.[1] ?? /^[1-9]$/.exec(key)?.[0];
  if (digit) return target.matches("input[type=text]") ? null : () => boxes[digit - 1]?.click();
  return LETTERS[key.toLowerCase()];
}

let isUnsaved = "unsaved" in form.dataset;
form.addEventListener("input", () => {
  isUnsaved = true;
  showSum();
});
form.addEventListener("submit", () => (isUnsaved = false));
addEventListener("beforeunload", (event) => isUnsaved && event.preventDefault());

// Only while the focus is in the form, so that they take no key from a screen reader elsewhere.
form.addEventListener("keydown", (event) => {
  const action = actionFor(event);
  if (!action) return;
  event.preventDefault();
  action();
});

showSum();
form.querySelector("#keys").hidden = false;
if (!form.contains(document.activeElement)) {
  const hasKeyboard = matchMedia("(pointer: fine)").matches;
  (boxes.length || !hasKeyboard ? form : field("points")).focus({ preventScroll: true });
}
