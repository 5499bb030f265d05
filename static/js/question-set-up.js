// "Set up Bernoulli": picks points on the schematic, fetches their equation, and keeps the
// answer's string, as exercises/practice/packing.py writes it, in the hidden input.

import { aidIsFor, keepAid, refreshAid } from "./aid.js";

const REACH = 48; // px from a point, within which a tap picks it
const form = document.querySelector("#answers");
const lastStored = new WeakMap(); // the editor's preview empties the hidden input as it refreshes

const wholeOf = (box) => box.querySelector("[data-packed]");
const listsOf = (box) => [...box.querySelectorAll(".pair select")];
const pointsOf = (box) => listsOf(box).map((list) => list.value);
const tell = (input) => input.dispatchEvent(new Event("input", { bubbles: true }));

// A term that is not on the page, as while a point is being changed, stays as it was.
function pack(box) {
  const { name, value } = wholeOf(box);
  const points = pointsOf(box);
  const reasons = new Map(value.split(";").slice(1).map((strike) => strike.split("=")));
  for (const { checked, dataset: { term } } of box.querySelectorAll("[data-term]")) {
    if (checked) reasons.set(term, form.elements[`${name}.why.${term}`].value);
    else reasons.delete(term);
  }
  const strikes = [...reasons]
    .filter(([term]) => !term.includes(":") || points.includes(term.split(":")[1]))
    .map((strike) => strike.join("="));
  return points.some(Boolean) ? [points.join(), ...strikes.sort()].join(";") : "";
}

function store(box) {
  const whole = wholeOf(box);
  const text = pack(box);
  lastStored.set(box, text);
  if (whole.value === text) return;
  whole.value = text;
  tell(whole);
}

export async function updateAid(box) {
  const points = pointsOf(box);
  for (const spot of box.querySelectorAll("[data-point]")) {
    spot.classList.toggle("picked", points.includes(spot.dataset.point));
  }
  if (aidIsFor(box) === points.join()) return keepAid(box);
  const { name, value } = wholeOf(box);
  const status = box.querySelector("[role=status]");
  status.textContent = "";
  if (!(await refreshAid(box, { [name]: value }))) return;
  if (box.querySelector(".terms")) status.textContent = status.dataset.text;
  store(box);
}

export function start(box) {
  box.classList.add("scripted");
  const whole = wholeOf(box);
  whole.value = lastStored.get(box) ?? whole.value;
  if (whole.value === whole.dataset.packed) {
    store(box);
  } else {
    // A draft was put back: its strikes come with its equation.
    const points = whole.value.split(";")[0].split(",");
    listsOf(box).forEach((list, rank) => (list.value = points[rank] ?? ""));
    box.querySelector(".aid").replaceChildren();
    tell(whole);
  }
  updateAid(box);
}

form.addEventListener("input", ({ target }) => {
  const box = target.closest(".set-up");
  if (!box || target === wholeOf(box)) return;
  store(box);
  if (target.closest(".pair")) updateAid(box);
});

function nearestSpot(box, { clientX, clientY }) {
  const distance = (spot) => {
    const { x, y, width, height } = spot.getBoundingClientRect();
    return Math.hypot(x + width / 2 - clientX, y + height / 2 - clientY);
  };
  const spots = [...box.querySelectorAll("[data-point]")].filter((one) => distance(one) < REACH);
  return spots.sort((a, b) => distance(a) - distance(b))[0];
}

// A picked point is let go. Another fills the empty list, or else replaces the second point.
function pick(box, point) {
  const lists = listsOf(box);
  const holder = lists.find((list) => list.value === point);
  const list = holder ?? lists.find((one) => !one.value) ?? lists[1];
  if (list.matches(":disabled")) return;
  list.value = holder ? "" : point;
  tell(list);
}

form.addEventListener("click", (event) => {
  const box = event.target.closest(".set-up");
  if (box && event.target.closest(".keep")) {
    event.preventDefault();
    updateAid(box);
  } else if (box && event.target.closest(".pick-on")) {
    const spot = nearestSpot(box, event);
    if (spot) pick(box, spot.dataset.point);
  }
});
