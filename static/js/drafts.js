// Keeps text that is typed but not yet sent, across a reload or a change of language.
// It stays in this tab's session storage, under the form's data-drafts and the field's name.

const PREFIX = "draft ";
const keyOf = (field) => `${PREFIX}${field.form.dataset.drafts} ${field.name}`;
// A question of several inputs keeps its whole answer in a hidden one, marked data-packed.
const KEPT = "input[type=text]:not([data-part]), input[type=radio], input[data-packed], textarea";

// Storage may be blocked or full. The page then works without drafts.
function withStorage(action) {
  try {
    return action(sessionStorage);
  } catch {
    return null;
  }
}

export function keepDrafts(form) {
  for (const field of form.querySelectorAll(KEPT)) {
    const draft = withStorage((storage) => storage.getItem(keyOf(field)));
    if (draft === null) continue;
    if (field.type === "radio") field.checked = field.value === draft;
    else field.value = draft;
  }
  form.addEventListener("input", ({ target }) => {
    if (!target.matches(KEPT)) return;
    withStorage((storage) => storage.setItem(keyOf(target), target.value));
  });
}

export function forgetDraft(field) {
  withStorage((storage) => storage.removeItem(keyOf(field)));
}

export function forgetAllDrafts() {
  withStorage((storage) => {
    for (const key of Object.keys(storage)) if (key.startsWith(PREFIX)) storage.removeItem(key);
  });
}
