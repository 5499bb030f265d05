// Finds what a reply has brought to the questions, for announce.js to say.
// A part to be heard has data-spoken: a selector of its items, or nothing if it is one item.

import { wordsOf } from "./announce.js";
import { isShown } from "./focus.js";

const itemsOf = (part) => (part.dataset.spoken ? [...part.querySelectorAll(part.dataset.spoken)] : [part]);
// A rung of help is known by its id, since the smaller questions in it change.
const keyOf = (part, item) => (item !== part && item.id) || wordsOf(item);

// What each part holds, to be compared once the reply is in.
export function snapshot() {
  const parts = [...document.querySelectorAll("[data-spoken]")];
  return new Map(parts.map((part) => [part, itemsOf(part).map((item) => keyOf(part, item))]));
}

function sentence(item) {
  const words = wordsOf(item);
  return item.matches("li") ? `${[...item.parentElement.children].indexOf(item) + 1}. ${words}` : words;
}

// The new items, under their question's name. `asked` is heard even if it is as it was.
export function newsSince(before, asked) {
  const news = new Map();
  for (const [part, known] of before) {
    if (!isShown(part)) continue;
    const items = itemsOf(part).filter(wordsOf);
    const fresh = items.filter((item) => !known.includes(keyOf(part, item)));
    const heard = part === asked && !fresh.length ? items.slice(-1) : fresh;
    if (!heard.length) continue;
    const owner = part.closest("[data-spoken-as]") ?? part;
    if (!news.has(owner)) news.set(owner, [owner.dataset.spokenAs]);
    // A verdict comes before the tries that are left, which stand above it.
    news.get(owner).splice(part.matches(".feedback") ? 1 : Infinity, 0, ...heard.map(sentence));
  }
  // The answer to what was asked comes before its effects on other questions.
  const isAsked = ([owner]) => owner === asked?.closest("[data-spoken-as]");
  return [...news].sort((a, b) => isAsked(b) - isAsked(a)).flatMap(([, sentences]) => sentences);
}
