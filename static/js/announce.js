// Tells a screen reader what has arrived, through the one live region that base.html keeps for it.
// A part that is replaced whole would be read whole, were it a live region itself.

const LINGER = 10000; // milliseconds, after which someone who reads the page no longer meets it
const SILENT = "[aria-hidden=true], svg, .answer, .more-help";
const BLOCKS = "div, li, br, label, button, th, td, mtd, mo, mspace";

// A voice pauses at punctuation, and knows nothing of where a line ended.
const withFullStop = (words) => words.trim().replace(/[^.!?:;,…]$/u, "$&.");
const grouped = (words) => (/^[\p{L}\p{N}.,_]+$/u.test(words) ? words : `(${words})`);
// A live region is read as plain text, in which a fraction's two halves would run together.
const MATHS = {
  mfrac: ([above, below]) => ` ${grouped(above)} / ${grouped(below)} `,
  msqrt: (parts) => ` √(${parts.join("")})`,
  msub: ([base, index]) => ` ${base}_${index} `,
  msup: ([base, power]) => `${base}^${grouped(power)} `,
  sub: (parts) => `_${parts.join("")}`,
  // Many voices skip the italic letters of mathematics.
  mi: (parts) => ` ${parts.join("").normalize("NFKC")} `,
};

function read(node) {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || node.matches(SILENT)) return "";
  const parts = [...node.childNodes].map(read);
  if (node.localName in MATHS) return MATHS[node.localName](parts.map((part) => part.trim()));
  const words = parts.join("");
  if (node.matches("p, .equation")) return ` ${withFullStop(words)} `;
  return node.matches(BLOCKS) ? ` ${words} ` : words;
}

// An element's words, with its maths written on one line.
export const wordsOf = (element) =>
  read(element).replace(/[\u2061-\u2064]/g, " ").replace(/\s+/g, " ").replace(/ (?=[.,]( |$))/g, "").trim();

// Each message is a new paragraph, so that the same words are read again.
export function announce(...sentences) {
  const textContent = sentences.filter(Boolean).join(" ");
  if (!textContent) return;
  const message = Object.assign(document.createElement("p"), { textContent });
  document.querySelector("#announcer").append(message);
  setTimeout(() => message.remove(), LINGER);
}
