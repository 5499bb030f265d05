// Saves a student's text as they type, and says so when it cannot.

import { fieldOf, retryAids } from "./questions.js";
import { announce } from "./announce.js";
import { draftAges, forgetDraft, noteDraftSaved } from "./drafts.js";

// Milliseconds without typing, before a save. Most answers are submitted sooner, which saves them
// too; meanwhile drafts.js has the text, and leaving the page sends it.
const PAUSE = 3000;
const RETRY = 5000;
const TIMEOUT = 20000;
const MOST_KEPT_ALIVE = 30000; // bytes: a browser refuses such requests past 64 KiB in flight
const FAILURES = { 401: "stale", 403: "stale", 409: "closed" };

const form = document.querySelector("#answers");
const status = document.querySelector("#saving");
const { edits } = form.elements;
let saved = 0;
let timer;
let isLeaving = false;
let onward; // where to go once the server has the text

const isUnsaved = () => Number(edits.value) > saved;

// A screen reader hears a failure and its end, once each, unless a question's own alert tells it.
function say(state, isTold = false) {
  const hasFailed = !["saving", "saved"].includes(state);
  if (state === "saving" && status.matches(".failed")) return;
  const isNew = status.firstElementChild.textContent !== status.dataset[state];
  if (isNew && !isTold && (hasFailed || status.matches(".failed"))) announce(status.dataset[state]);
  status.firstElementChild.textContent = status.dataset[state];
  status.classList.toggle("failed", hasFailed);
  status.querySelector("a").hidden = state !== "stale";
  if (hasFailed) uncover(document.activeElement);
}

// The bar of a failure lies over the foot of the window, where the student may be typing.
function uncover(field) {
  if (!field.matches(".question :is(input, select, textarea), #working")) return;
  const [box, bar] = [field, status].map((one) => one.getBoundingClientRect());
  if (box.bottom > bar.top && box.top < bar.bottom) field.scrollIntoView({ block: "nearest" });
}

function saveIn(delay) {
  clearTimeout(timer);
  timer = setTimeout(save, delay);
}

function settle(count, hasArrived, code, header, isTold = false) {
  if (hasArrived) {
    const detail = header("Countdown");
    if (detail) document.dispatchEvent(new CustomEvent("autosave:countdown", { detail }));
    saved = Math.max(saved, count);
    if (isUnsaved()) return;
    // The server's text now stands, even if it is then changed from another device.
    for (const field of form.elements) if (field.name) noteDraftSaved(field);
    const alerts = form.querySelectorAll(".not-sent[data-lost=answer]:not(:empty)");
    if (header("Changed-Elsewhere")) say("elsewhere");
    else say("saved", alerts.length > 0);
    for (const alert of alerts) {
      // A screen reader would read the same words again.
      if (alert.textContent !== status.dataset.again) alert.textContent = status.dataset.again;
    }
  } else {
    say(FAILURES[code] ?? (code >= 500 ? "outage" : "offline"), isTold);
    if (!FAILURES[code]) saveIn(RETRY + Math.random() * RETRY);
  }
}

async function save() {
  if (!isUnsaved() && !status.matches(".failed")) return;
  const count = Number(edits.value);
  const body = new URLSearchParams(new FormData(form));
  const response = await fetch(form.action, {
    method: "POST",
    body,
    headers: { "HX-Request": "true" },
    keepalive: body.toString().length < MOST_KEPT_ALIVE,
    signal: AbortSignal.timeout?.(TIMEOUT),
  }).catch(() => null);
  // Only 204 counts: a Wi-Fi portal answers 200.
  const hasArrived = response?.status === 204;
  settle(count, hasArrived, response?.status, (name) => response.headers.get(name));
  if (hasArrived) retryAids();
  if (onward && ((hasArrived && !isUnsaved()) || FAILURES[response?.status] === "closed")) {
    isLeaving = true;
    location.assign(onward);
  }
}

function noteEdit() {
  edits.value = Number(edits.value) + 1;
  say("saving");
  saveIn(PAUSE);
}

function lockFinishedQuestions() {
  for (const question of form.querySelectorAll(".question")) {
    if (!question.querySelector("[data-locked]")) continue;
    question.querySelector(".check").ariaDisabled = "true";
    for (const field of question.querySelectorAll("input, select")) {
      if (field.type === "text") field.readOnly = true;
      else if (field.type !== "hidden" && !field.checked) field.disabled = true;
    }
  }
}

form.addEventListener("input", noteEdit);
form.addEventListener("formdata", ({ formData }) => {
  for (const [name, age] of Object.entries(draftAges(form))) formData.set(name, age);
});
form.addEventListener("htmx:configRequest", ({ detail }) => {
  Object.assign(detail.parameters, draftAges(form));
});
form.addEventListener("submit", (event) => {
  if (!navigator.onLine) {
    // Enter has gone to a question's button, whose alert tells it. Any other press must be answered.
    if (!event.defaultPrevented) announce(status.dataset.offline);
    event.preventDefault();
    say("offline", true);
  }
  isLeaving = !event.defaultPrevented;
  // Or the browser would bring the change back.
  if (isLeaving && event.submitter?.matches(".discard")) {
    forgetDraft(fieldOf(event.submitter.closest(".question")));
  }
});
form.addEventListener("htmx:beforeRequest", ({ target, detail: { xhr } }) => {
  if (!target.matches(".check, .check-step, .check-working, .ask-hint")) return;
  const alert = target.closest(".question, .pad").querySelector(".not-sent");
  const count = Number(edits.value);
  xhr.addEventListener("loadend", () => {
    const hasArrived = xhr.status === 200 && xhr.responseText.includes("hx-swap-oob");
    settle(count, hasArrived, xhr.status, (name) => xhr.getResponseHeader(name), true);
    const cause = status.dataset[FAILURES[xhr.status]];
    if (cause) alert.textContent = cause;
    lockFinishedQuestions();
  });
});

// Leaving waits until the server has answered a last save. Typing again calls it off.
function leaveOnceSaved(event, address) {
  event.preventDefault();
  onward = address;
  noteEdit();
  saveIn(0);
}
form.addEventListener("input", () => (onward = undefined));
document.addEventListener("autosave:leave", (event) => leaveOnceSaved(event, event.detail));
for (const way of document.querySelectorAll("[data-leads-to]")) {
  way.addEventListener("click", (event) => {
    if (!(event.ctrlKey || event.metaKey || event.shiftKey)) leaveOnceSaved(event, way.dataset.leadsTo);
  });
}

document.addEventListener("autosave:now", save);
addEventListener("online", save);
addEventListener("pagehide", () => isLeaving || save());
document.addEventListener("visibilitychange", () => document.hidden && !isLeaving && save());
// Closing the tab would lose text that could not be saved.
status.querySelector("a").addEventListener("click", () => (isLeaving = true));
addEventListener("beforeunload", (event) => {
  if (isUnsaved() && status.matches(".failed") && !isLeaving) event.preventDefault();
});

lockFinishedQuestions();
// Text that the browser, or the sign-in page, has brought back.
const isRestored = (field) =>
  field.matches("[type=radio], [type=checkbox]")
    ? field.checked !== field.defaultChecked
    : field.value !== field.defaultValue;
const fields = [...form.querySelectorAll(".question :is(input, textarea), #working")];
if (document.querySelector("#unsent") || fields.some(isRestored)) noteEdit();
