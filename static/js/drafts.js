// Keeps text that is typed but not yet sent, across a reload or a change of language.
// It stays in this tab's session storage, under the form's data-drafts and the field's name.

const PREFIX = "draft ";
const keyOf = (field) => `${PREFIX}${field.form.dataset.drafts} ${field.name}`;
const savedKeyOf = (field) => `${keyOf(field)} saved`;
const typedKeyOf = (field) => `${keyOf(field)} typed`;
// A question of several inputs keeps its whole answer in a hidden one, marked data-packed.
const KEPT = "input[type=text]:not([data-part]), input[type=radio], input[data-packed], textarea";
const typedHere = new Set(); // the names of the fields typed in since the page was loaded

// Storage may be blocked or full. The page then works without drafts.
function withStorage(action) {
  try {
    return action(sessionStorage);
  } catch {
    return null;
  }
}

export function keepDrafts(form) {
  const askedAt = Date.now() - performance.now();
  for (const field of form.querySelectorAll(KEPT)) {
    const savedAt = withStorage((storage) => storage.getItem(savedKeyOf(field)));
    if (savedAt && Number(savedAt) < askedAt) forgetDraft(field);
    const draft = withStorage((storage) => storage.getItem(keyOf(field)));
    if (draft === null) continue;
    if (field.type === "radio") field.checked = field.value === draft;
    else field.value = draft;
  }
  form.addEventListener("input", ({ target }) => {
    if (!target.matches(KEPT)) return;
    typedHere.add(target.name);
    withStorage((storage) => storage.removeItem(savedKeyOf(target)));
    withStorage((storage) => storage.setItem(keyOf(target), target.value));
    withStorage((storage) => storage.setItem(typedKeyOf(target), Date.now()));
  });
}

// How many milliseconds ago each draft was typed, as fields to post: see questions/drafts.py.
export function draftAges(form) {
  const ages = {};
  for (const field of form.querySelectorAll(KEPT)) {
    const [draft, typedAt] = [keyOf, typedKeyOf].map((key) =>
      withStorage((storage) => storage.getItem(key(field))),
    );
    if (!typedAt || draft !== field.value) continue;
    ages[`age-${field.name}`] = Date.now() - Number(typedAt);
    if (!typedHere.has(field.name)) ages[`restored-${field.name}`] = "";
  }
  return ages;
}

// Notes that the server has the text. A page that was asked for earlier, as by a reload that is
// under way, may come without it, so only a page that is asked for later drops the draft.
export function noteDraftSaved(field) {
  withStorage((storage) => {
    if (storage.getItem(keyOf(field)) === null || storage.getItem(savedKeyOf(field))) return;
    storage.setItem(savedKeyOf(field), Date.now());
  });
}

export function forgetDraft(field) {
  for (const key of [savedKeyOf, typedKeyOf, keyOf]) {
    withStorage((storage) => storage.removeItem(key(field)));
  }
}

export function forgetAllDrafts() {
  withStorage((storage) => {
    for (const key of Object.keys(storage)) if (key.startsWith(PREFIX)) storage.removeItem(key);
  });
}
