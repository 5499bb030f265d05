// The question component's behaviour around htmx's requests.

import "./page.js"; // restores the drafts first
import { announce } from "./announce.js";
import { noteDraftSaved } from "./drafts.js";
import { adviceOn } from "./failures.js";
import { newsSince, snapshot } from "./news.js";

const form = document.querySelector("#answers");

// As `typed_answers` in exercises/questions/posted.py.
function storable(text, { longest = 1000, cutSign = "" }) {
  const letters = [...text.replaceAll("\0", "\uFFFD")];
  return letters.slice(0, longest).join("") + (letters.length > longest ? cutSign : "");
}

export const fieldOf = (question) =>
  question.querySelector(`[name="${question.id.replace("question-", "answer-")}"]`);

// A verdict is about the text that was checked: hide it while the field holds another.
function compareWithChecked(question) {
  const field = fieldOf(question);
  const checked = question.querySelector("[data-checked]")?.dataset.checked;
  const text = form.elements[field.name].value;
  question.classList.toggle("changed", checked !== undefined && storable(text, field.dataset) !== checked);
  if (text === checked) noteDraftSaved(field);
}

const compareAll = () => form.querySelectorAll(".question").forEach(compareWithChecked);
compareAll();
form.addEventListener("input", compareAll);

// A reasoning question names its own script, which is loaded only on a page that has one.
function startScripts() {
  for (const box of form.querySelectorAll("[data-script]")) {
    import(box.dataset.script).then((script) => script.start(box));
  }
}
startScripts();
form.addEventListener("questions:replaced", startScripts);

export function retryAids() {
  for (const alert of form.querySelectorAll(".aid-failed:not(:empty)")) {
    const box = alert.closest("[data-script]");
    import(box.dataset.script).then((script) => script.updateAid(box));
  }
}
addEventListener("online", retryAids);

// A reading that is chosen takes the place of the doubtful text, and is checked.
form.addEventListener("click", (event) => {
  const reading = event.target.closest(".reading");
  if (!reading) return;
  event.preventDefault();
  const question = reading.closest(".question");
  const field = fieldOf(question);
  field.value = reading.value;
  field.dispatchEvent(new Event("input", { bubbles: true }));
  const check = question.querySelector(".check");
  check.focus();
  check.click();
});

// Enter checks the question in focus, and leaves alone what is half typed in the others.
form.addEventListener("submit", (event) => {
  if (event.submitter?.id !== "on-enter") return;
  const check = document.activeElement
    .closest(".smaller, .question")
    ?.querySelector(".check, .check-step");
  if (!check) return;
  event.preventDefault();
  check.click();
});

// A row of symbol keys is one tab stop, and the arrows go along it.
form.addEventListener("keydown", (event) => {
  const keys = [...(event.target.closest("[role=toolbar]")?.children ?? [])];
  const at = keys.indexOf(event.target);
  const next = keys[{ ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: keys.length - 1 }[event.key]];
  if (!next || event.altKey) return;
  event.preventDefault();
  for (const key of keys) key.tabIndex = key === next ? 0 : -1;
  next.focus();
});

// What has not changed is left in place, since someone may be reading it.
form.addEventListener("htmx:oobBeforeSwap", ({ detail }) => {
  const incoming = detail.fragment.firstElementChild ?? detail.fragment;
  if ("spoken" in detail.target.dataset && detail.target.innerHTML === incoming.innerHTML) {
    detail.shouldSwap = false;
  }
});

// The button now stands under the new help, of which the start matters most.
function showNewHelp(id) {
  const button = document.getElementById(id);
  // Safari gives no focus to a button that is clicked. Whoever has moved on is left there.
  if (document.activeElement.matches("body, main")) button?.focus({ preventScroll: true });
  if (document.activeElement !== button) return;
  button.closest(".more-help")?.previousElementSibling.scrollIntoView({ block: "nearest" });
}

// A verdict may arrive under the screen's edge. Whoever has moved on, or scrolled away, is left there.
function showVerdict(question) {
  if (!question?.contains(document.activeElement)) return;
  const feedback = question.querySelector(".feedback");
  const { top } = feedback.getBoundingClientRect();
  if (top > 0 && document.activeElement.getBoundingClientRect().top < innerHeight) {
    feedback.scrollIntoView({ block: "nearest" });
  }
}

// Where a button's verdict goes. Help has none: only what is new in it is heard.
function verdictOf(button) {
  if (button.id === "check-all") return document.querySelector("#tally");
  if (button.matches(".ask-hint")) return null;
  return button.closest(".smaller, .question, .pad").querySelector(".feedback, .step-feedback, #pad-lines");
}

form.addEventListener("htmx:beforeRequest", ({ target: button, detail: { xhr } }) => {
  const alert = button.closest(".question, .all, .pad").querySelector(".not-sent");
  alert.textContent = "";
  const [before, verdict] = [snapshot(), verdictOf(button)];
  const question = button.closest(".question");
  xhr.addEventListener("loadend", () => {
    // Only an update from this site counts: a Wi-Fi portal answers 200 too.
    const arrived = xhr.status === 200 && xhr.responseText.includes("hx-swap-oob");
    if (arrived) {
      if (button.id === "check-all") {
        for (const stale of form.querySelectorAll("[data-lost=answer]")) stale.textContent = "";
      }
      if (button.matches(".ask-hint")) showNewHelp(button.id);
      if (button.matches(".check")) showVerdict(question);
      retryAids();
    } else {
      const lost = (alert.dataset.lost = button.matches(".ask-hint") ? "hint" : "answer");
      alert.textContent = `${alert.dataset[lost]} ${adviceOn(button, xhr.status)}`;
    }
    compareAll();
    if (arrived) announce(...newsSince(before, verdict));
  });
});

// A value that is found under one question is no longer asked under the others.
form.addEventListener("htmx:oobAfterSwap", ({ target }) => {
  const found = target.closest(".smaller:has(.correct)");
  for (const other of found ? form.querySelectorAll(".smaller:not(:has(.correct))") : []) {
    if (other.dataset.value === found.dataset.value) other.remove();
  }
});
