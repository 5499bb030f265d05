// What to tell a student whose request has failed. Each question holds the words.

export function adviceOn(element, status) {
  const cause = status >= 500 ? "site" : status === 429 ? "rate" : "network";
  return element.closest(".question").querySelector(".not-sent").dataset[cause];
}
