// The Print button: it prints only what the form says, and only once every figure has arrived.

const form = document.querySelector(".print-options form");
const button = document.querySelector("#print");
const status = document.querySelector("#print-status");
const atRest = status.textContent;

const isEdited = (input) =>
  input.checked !== input.defaultChecked || input.value !== input.defaultValue;

function followTheForm() {
  button.disabled = [...form.querySelectorAll("input")].some(isEdited);
  form.querySelector("#update").classList.toggle("primary", button.disabled);
  status.textContent = button.disabled ? status.dataset.changed : atRest;
}

const arrival = (image) =>
  new Promise((resolve) => {
    if (image.complete) resolve();
    image.addEventListener("load", resolve);
    image.addEventListener("error", resolve);
  });

async function printWhenWhole() {
  status.textContent = status.dataset.drawing;
  const images = [...document.querySelectorAll(".paper img")];
  await Promise.all([document.fonts.ready, ...images.map(arrival)]);
  const isWhole = images.every((image) => image.naturalWidth > 0);
  status.textContent = isWhole ? atRest : status.dataset.failed;
  if (isWhole) window.print();
}

if (button) {
  button.hidden = false;
  button.addEventListener("click", printWhenWhole);
  form.addEventListener("input", followTheForm);
  // Going back restores the fields as they were left, over the pages as they were before.
  window.addEventListener("pageshow", followTheForm);
}
