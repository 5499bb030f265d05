// "Draw the grade lines". The table's fields hold the answer: the board shows them and writes to
// them, and the hidden input has their string, as solver/marking/sketch_text.py packs it.
// solver/figures/sketch_svg.py draws the board and gives its geometry.

import { announce, wordsOf } from "./announce.js";

const SVG = "http://www.w3.org/2000/svg";
const LINES = ["energy", "hydraulic"];
const TRAY = 13; // where a point waits until it is placed
const REACH = { mouse: 9, pen: 9, touch: 18 }; // how near a press must be to take hold of a point
const SWEEP = 10; // how far sideways a press goes before it draws
const STEPS = { ArrowUp: 1, ArrowDown: -1, PageUp: 5, PageDown: -5, End: Infinity, Home: -Infinity };

const boards = new WeakMap();
const tell = (input) => input.dispatchEvent(new Event("input", { bubbles: true }));

function element(name, attributes) {
  const made = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
  return made;
}

class Board {
  line = 0; // the one being drawn
  station = 0;
  gesture = null;
  listening = new AbortController();

  constructor(root) {
    this.root = root;
    this.svg = root.querySelector(".board");
    const { columns, steps, floor, unit, top } = this.svg.dataset;
    this.xs = columns.split(" ").map(Number);
    Object.assign(this, { steps, floor: Number(floor), unit: Number(unit), top: Number(top) });
    this.fields = LINES.map((line) => [...root.querySelectorAll(`input[data-line=${line}]`)]);
    this.points = this.fields.map((fields, line) => fields.map((field) => this.addPoint(field, line)));
    this.pens = [...root.querySelectorAll("[data-pen]")];
    this.whole = root.querySelector("[data-packed]");
    this.svg.setAttribute("role", "group");
    root.classList.add("live");
    this.listen();
    if (this.whole.value === this.whole.dataset.packed) this.store();
    else this.restoreDraft();
    this.show();
  }

  store() {
    const cell = (field) => field.value.trim().replace(/[\s/]/g, "?");
    const pairs = this.xs.map((_, at) => this.fields.map((line) => cell(line[at])).join("/"));
    const text = pairs.every((pair) => pair === "/") ? "" : pairs.join(" ");
    if (this.whole.value === text) return;
    this.whole.value = text;
    tell(this.whole);
  }

  restoreDraft() {
    const pairs = this.whole.value.split(" ").map((pair) => pair.split("/"));
    this.fields.forEach((fields, line) => {
      fields.forEach((field, at) => (field.value = pairs[at]?.[line] ?? ""));
    });
    tell(this.whole);
  }

  addPoint(field, line) {
    const point = element("g", {
      class: `point ${LINES[line]}`,
      role: "slider",
      "aria-label": field.getAttribute("aria-label"),
      "aria-describedby": field.getAttribute("aria-describedby"),
      "aria-orientation": "vertical",
      "aria-valuemin": 0,
      "aria-valuemax": this.top,
    });
    point.append(
      element("circle", { class: "halo", r: 13 }),
      line ? element("rect", { x: -4, y: -4, width: 8, height: 8 }) : element("circle", { r: 6.5 }),
    );
    this.svg.append(point);
    return point;
  }

  listen() {
    const { root, svg } = this;
    const options = { signal: this.listening.signal, passive: false };
    const on = (target, type, action) => target.addEventListener(type, action, options);
    on(root, "input", ({ target }) => {
      if (target === this.whole) return;
      this.store();
      this.show();
    });
    this.pens.forEach((pen, line) => on(pen, "click", () => this.select(line, 0)));
    for (const button of root.querySelectorAll("[data-nudge]")) {
      on(button, "click", () => {
        this.nudge(Number(button.dataset.nudge));
        announce(wordsOf(root.querySelector(".chosen-point")));
      });
    }
    this.points.forEach((points, line) => {
      points.forEach((point, at) => on(point, "focus", () => this.select(line, at)));
    });
    on(svg, "keydown", (event) => this.press(event));
    on(svg, "pointerdown", (event) => this.begin(event));
    on(svg, "pointermove", (event) => this.move(event));
    on(svg, "pointerup", (event) => this.end(event));
    on(svg, "pointercancel", () => (this.gesture = null));
    // A finger on a point drags it. Anywhere else it may still scroll a wide board.
    on(svg, "touchstart", (event) => this.gesture?.holds && event.preventDefault());
    on(svg, "mousedown", (event) => event.preventDefault()); // the focus goes to the point
  }

  get isLocked() {
    const [field] = this.fields[0];
    return field.readOnly || field.matches(":disabled");
  }

  height(line, station) {
    const found = /^(\d{1,4})([.,]0*)?$/.exec(this.fields[line][station]?.value.trim() ?? "");
    return found && found[1] <= this.top ? Number(found[1]) : null;
  }

  y(line, station) {
    const height = this.height(line, station);
    return height === null ? TRAY : this.floor - this.unit * height;
  }

  write(text) {
    const field = this.fields[this.line][this.station];
    if (this.isLocked || field.value === text) return;
    field.value = text;
    tell(field);
  }

  place(height) {
    this.write(String(Math.min(this.top, Math.max(0, Math.round(height)))));
  }

  placeAt(station, y) {
    this.select(this.line, station);
    this.place((this.floor - y) / this.unit);
  }

  // A point's first move only brings it to the height of its neighbour.
  nudge(step) {
    const { line, station } = this;
    const height = this.height(line, station);
    const start = this.height(line, station - 1) ?? this.height(1 - line, station) ?? this.top / 2;
    this.place(height === null && Number.isFinite(step) ? start : (height ?? 0) + step);
  }

  select(line, station) {
    this.line = line;
    this.station = Math.min(this.xs.length - 1, Math.max(0, station));
    this.show();
  }

  focus(options) {
    this.points[this.line][this.station].focus(options);
  }

  press(event) {
    const { key } = event;
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (key in STEPS) this.nudge(STEPS[key]);
    else if (key === "Delete" || key === "Backspace") this.write("");
    else if (key === "Enter") this.root.closest(".question").querySelector(".check").click();
    else if (key === "ArrowLeft" || key === "ArrowRight") {
      this.select(this.line, this.station + (key === "ArrowLeft" ? -1 : 1));
      this.focus();
    } else return;
    event.preventDefault();
  }

  spot({ clientX, clientY }) {
    return new DOMPoint(clientX, clientY).matrixTransform(this.svg.getScreenCTM().inverse());
  }

  nearest(x) {
    const distances = this.xs.map((column) => Math.abs(column - x));
    return distances.indexOf(Math.min(...distances));
  }

  begin(event) {
    const spot = this.spot(event);
    if (!event.isPrimary || event.button || this.isLocked || spot.y > this.floor + 10) return;
    const station = this.nearest(spot.x);
    const away = (line) => Math.hypot(this.xs[station] - spot.x, this.y(line, station) - spot.y);
    // The other line is taken hold of only where both are drawn: they may need to touch.
    const both = LINES.every((_, line) => this.height(line, station) !== null);
    const reach = REACH[event.pointerType] ?? REACH.mouse;
    const other = 1 - this.line;
    const line = both && away(other) < Math.min(reach / 2, away(this.line)) ? other : this.line;
    const holds = away(line) < reach;
    // A point stays where it was under the finger, and does not jump to it.
    const offset = holds && spot.y > 2 * TRAY ? this.y(line, station) - spot.y : 0;
    this.gesture = { start: spot, last: spot, station, holds, offset, moved: false };
    this.svg.setPointerCapture(event.pointerId);
    if (holds) this.select(line, station);
    else if (event.pointerType !== "touch") this.placeAt(station, spot.y);
  }

  move(event) {
    const { gesture } = this;
    if (!gesture || !event.isPrimary) return;
    const spot = this.spot(event);
    const { start, last, station } = gesture;
    gesture.moved ||= Math.hypot(spot.x - start.x, spot.y - start.y) > 3;
    if (gesture.holds || (!gesture.sweeps && Math.abs(spot.x - start.x) < SWEEP)) {
      if (gesture.moved) this.placeAt(station, spot.y + gesture.offset);
      return;
    }
    if (!gesture.sweeps) this.placeAt(station, start.y);
    gesture.sweeps = true;
    this.xs.forEach((x, at) => {
      const share = (x - last.x) / (spot.x - last.x);
      if (share > 0 && share <= 1) this.placeAt(at, last.y + share * (spot.y - last.y));
    });
    gesture.last = spot;
  }

  end(event) {
    const { gesture } = this;
    if (!gesture || !event.isPrimary) return;
    this.gesture = null;
    const spot = this.spot(event);
    const station = gesture.sweeps ? this.nearest(spot.x) : gesture.station;
    const stopsShort = gesture.sweeps && Math.abs(this.xs[station] - spot.x) < SWEEP;
    const taps = !gesture.holds && !gesture.sweeps;
    if (taps || (stopsShort && this.height(this.line, station) === null)) this.placeAt(station, spot.y);
    this.focus({ preventScroll: true });
  }

  outline(line) {
    const pieces = this.xs.map((x, at) => {
      const y = this.y(line, at);
      if (this.height(line, at) === null) return "";
      if (this.height(line, at - 1) === null) return `M${x} ${y}`;
      return this.steps[at - 1] === "1" ? `H${(x + this.xs[at - 1]) / 2}V${y}H${x}` : `L${x} ${y}`;
    });
    return pieces.join("");
  }

  show() {
    const { unplaced } = this.root.dataset;
    LINES.forEach((name, line) => {
      this.svg.querySelector(`path[data-line=${name}]`).setAttribute("d", this.outline(line));
      this.pens[line].setAttribute("aria-pressed", line === this.line);
      this.points[line].forEach((point, at) => {
        const height = this.height(line, at);
        point.setAttribute("transform", `translate(${this.xs[at]} ${this.y(line, at)})`);
        point.setAttribute("aria-valuenow", height ?? 0);
        point.setAttribute("aria-valuetext", height ?? unplaced);
        // One stop for each line. Tab goes on from the energy line to the start of the other.
        point.setAttribute("tabindex", at === (line === this.line ? this.station : 0) ? 0 : -1);
        point.classList.toggle("waiting", height === null);
        point.classList.toggle("idle", line !== this.line);
        point.classList.toggle("chosen", line === this.line && at === this.station);
      });
    });
    const label = this.fields[this.line][this.station].getAttribute("aria-label");
    const [name, height] = this.root.querySelector(".chosen-point").children;
    name.textContent = label;
    height.textContent = this.height(this.line, this.station) ?? unplaced;
  }
}

// The editor's preview calls this again each time that it redraws the question.
export function start(box) {
  const earlier = boards.get(box);
  earlier?.listening.abort();
  earlier?.points.flat().forEach((point) => point.remove());
  box.querySelector("details").open = false;
  boards.set(box, new Board(box));
}
