// The editor's forms. The server draws them and knows what each field means; this only carries
// what is typed and pressed to it, and its replies back.

import { morph } from "./editor-morph.js";
import { refreshPreview } from "./editor-preview.js";
import { Draft } from "./editor-saving.js";

const byId = (id) => document.getElementById(id);
const [editor, forms, status, failure] = ["editor", "forms", "status", "failure"].map(byId);
let naming = null; // a name that is being typed. It is sent whole, since it renames its uses too
let following = null; // a text that is being brought into line with its translation
let isLeaving = false;

const draft = new Draft(
  JSON.parse(byId("editor-state").textContent),
  { ...editor.dataset, ...failure.dataset },
  { showStatus, showReply },
);

function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

function showStatus() {
  const isStuck = draft.rival !== null || (draft.failure && draft.typed.size);
  const state = isStuck ? "unsaved" : draft.isBusy ? "saving" : "saved";
  status.dataset.state = state;
  setText(status, status.dataset[state]);
  setText(failure.firstElementChild, draft.failure);
  failure.hidden = !draft.failure;
  byId("retry").hidden = !draft.typed.size;
  byId("conflict").hidden = draft.rival === null;
  if (draft.undos.length || draft.typed.size) byId("undo").removeAttribute("aria-disabled");
  else byId("undo").ariaDisabled = "true";
}

function showReply(reply, { changed, isTyping }) {
  const isInUse = (field) => isTyping && field === document.activeElement && !field.options;
  morph(forms, reply.forms, (f) => f.id === "pick" || draft.typed.has(f.id) || isInUse(f));
  morph(byId("notices"), reply.notices);
  setText(byId("draft-title"), reply.title);
  history.replaceState(null, "", `?tab=${draft.tab}`);
  if (draft.rival !== null) byId("pane-failure").hidden = false; // it shows what is saved
  else if (changed) refreshPreview();
}

// Fields are known by rank, so nothing may be typed while a button is moving them about.
async function act(options, target) {
  if (forms.disabled) return null;
  sendName();
  const before = document.activeElement;
  forms.disabled = true;
  const reply = await draft.send(options).finally(() => (forms.disabled = false));
  const next = reply && byId(target ?? reply.focus);
  focusOn(next || (before.isConnected && before !== document.body ? before : (byId("asked") ?? byId("tabs"))));
  return reply;
}

function focusOn(element) {
  for (let fold = element; (fold = fold.parentElement?.closest("details")); ) fold.open = true;
  const inner = element.matches(".item") ? "[data-field]" : "button";
  const field = element.matches("div, nav") ? (element.querySelector(inner) ?? element) : element;
  if (element.closest("#selection")) focusOnSize(element);
  else field.focus();
}

// On the drawing, typing replaces a part's first size. A phone's keyboard would hide the part.
function focusOnSize(element) {
  const isPart = element.matches("div");
  const first = matchMedia("(pointer: fine)").matches && element.querySelector("[data-field=formula]");
  const size = isPart ? first : element;
  const field = size && (size.parentElement.querySelector("[data-field=value]") ?? size);
  (field || element).focus();
  field?.select?.();
}

function selectLine(number) {
  const field = byId("source");
  const lines = field.value.split("\n");
  const start = lines.slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);
  field.focus();
  field.setSelectionRange(start, start + (lines[number - 1] ?? "").length);
  field.scrollTop = (field.scrollHeight * (number - 5)) / lines.length;
}

function sendName() {
  if (naming) draft.type(naming.id, naming.value);
  naming = null;
}

forms.addEventListener("input", ({ target: field }) => {
  if (!field.matches("[data-field]") || field.type === "file") return;
  const { id, value } = field;
  if (field.dataset.field === "name") naming = field;
  else if ("moves" in field.dataset) act({ edit: { id, value } });
  else if (field.type === "checkbox") draft.type(id, field.checked ? "true" : "");
  else draft.type(id, value, field === following ? "catch_up" : "set");
});

forms.addEventListener("focusin", ({ target: field }) => {
  if (field === following || !field.matches("[data-field]")) return;
  const twin = field.lang && byId(field.id.replace(/..$/, field.lang === "en" ? "fr" : "en"));
  following = twin && ("stale" in field.dataset || ["", twin.value].includes(field.value)) ? field : null;
});

forms.addEventListener("change", async ({ target: field }) => {
  if (field === naming) sendName();
  if (field.type !== "file" || !field.files.length) return;
  await act({ image: { file: field.files[0], id: field.id } });
  field.value = "";
});

editor.addEventListener("click", async ({ target }) => {
  const button = target.closest("button, [data-tab]");
  if (!button || button.ariaDisabled) return;
  const { do: action, id = "", tab, target: control, line, insert } = button.dataset;
  if (action) {
    act({ edit: { do: action, id, value: button.id === "ask" ? byId("pick").value : button.value } });
  } else if (tab) {
    if ((await act({ tab }, control ?? `tab-${tab}`)) && line) selectLine(Number(line));
  } else if (insert) {
    const field = byId(insert);
    field.setRangeText(`{{${button.value}}}`, field.selectionStart, field.selectionEnd, "end");
    field.focus();
    draft.type(field.id, field.value);
  }
});

function leave(go) {
  isLeaving = true;
  go();
}

byId("undo").addEventListener("click", ({ target }) => target.ariaDisabled || act({ undo: true }));
byId("retry").addEventListener("click", () => draft.send());
byId("keep-mine").addEventListener("click", () => act({ overwrite: true }, "tabs"));
byId("keep-theirs").addEventListener("click", () => leave(() => location.reload()));
byId("keep-both").addEventListener("click", async () => {
  const reply = await act({ asCopy: true });
  if (reply) leave(() => location.assign(reply.url));
});

// A link or a form that leaves the page waits for the last keystrokes to be saved.
async function afterSaving(event, go) {
  if (event.defaultPrevented || !draft.isBusy || draft.failure) return;
  event.preventDefault();
  if (await draft.send()) go();
}

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href]:not([href^='#'])");
  if (link && !event.ctrlKey && !event.metaKey) afterSaving(event, () => location.assign(link.href));
});
document.querySelector(".masthead").addEventListener("submit", (event) => {
  afterSaving(event, () => event.target.requestSubmit(event.submitter));
});
document.addEventListener("visibilitychange", () => {
  if (document.hidden && draft.typed.size) draft.send();
});
showStatus();
addEventListener("online", () => draft.typed.size && draft.send());
addEventListener("beforeunload", (event) => {
  if (!isLeaving && (naming || !draft.isSaved)) event.preventDefault();
});
