// The working pad: its symbol keys, a check after each line, and results sent to their fields.

const pad = document.querySelector("#pad");
const area = pad.querySelector("textarea");
const check = pad.querySelector(".check-working");
let checked = area.defaultValue;

const changed = (field) => field.dispatchEvent(new Event("input", { bubbles: true }));

function checkIfChanged() {
  if (area.value !== checked) check.click();
}

const keys = pad.querySelector("[data-keys]");
for (const symbol of keys.dataset.keys.split(" ")) {
  const key = Object.assign(document.createElement("button"), { type: "button", tabIndex: -1 });
  key.textContent = symbol;
  // The focus stays in the pad, so that a phone keeps its keyboard.
  key.addEventListener("mousedown", (event) => event.preventDefault());
  key.addEventListener("click", () => {
    area.setRangeText(symbol === "√" ? "√(" : symbol, area.selectionStart, area.selectionEnd, "end");
    area.focus();
    changed(area);
  });
  keys.append(key);
}
keys.firstElementChild.tabIndex = 0;

check.addEventListener("click", () => (checked = area.value));
area.addEventListener("input", ({ inputType }) => inputType === "insertLineBreak" && checkIfChanged());
// On the way to a symbol key the line is not finished. The button does its own check.
const isWriting = (element) => element === area || element === check || keys.contains(element);
pad.addEventListener("focusout", ({ target, relatedTarget }) => {
  if (isWriting(target) && !isWriting(relatedTarget)) checkIfChanged();
});
if (area.value !== area.defaultValue) pad.open = true; // a draft has come back

pad.addEventListener("click", (event) => {
  const send = event.target.closest(".send");
  if (!send) return;
  event.preventDefault();
  const field = area.form.elements[send.name.replace("reading-", "answer-")];
  if (field.readOnly) return;
  field.value = send.value;
  changed(field);
  field.focus();
});
