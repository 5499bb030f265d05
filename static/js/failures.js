// What to tell a student whose request has failed. The questions hold the words.

export function adviceOn(element, status) {
  const cause = status >= 500 ? "site" : status === 429 ? "rate" : "network";
  return element.closest("form").querySelector(".question .not-sent").dataset[cause];
}
