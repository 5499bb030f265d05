// Warns, as it is typed, of a written answer that is longer than the site keeps.

export function start(box) {
  const [field, alert] = [box.querySelector("textarea"), box.querySelector(".too-long")];
  function warn() {
    const text = [...field.value].length > field.dataset.longest ? alert.dataset.text : "";
    if (alert.textContent !== text) alert.textContent = text;
  }
  field.addEventListener("input", warn);
  warn();
}
