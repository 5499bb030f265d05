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
keys.addEventListener("keydown", ({ key, target }) => {
  if (key === "ArrowRight") target.nextElementSibling?.focus();
  if (key === "ArrowLeft") target.previousElementSibling?.focus();
});

check.addEventListener("click", () => (checked = area.value));
area.addEventListener("input", ({ inputType }) => inputType === "insertLineBreak" && checkIfChanged());
area.addEventListener("blur", ({ relatedTarget }) => relatedTarget === check || checkIfChanged());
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
