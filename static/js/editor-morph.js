// Brings part of the page into line with new HTML, keeping its elements where it can: the focus,
// the caret, the scroll position and what is unfolded all survive.

export function morph(element, html, keepsValue = () => false) {
  const template = document.createElement("template");
  template.innerHTML = html;
  morphChildren(element, template.content, keepsValue);
}

const matches = (old, fresh) => old.nodeName === fresh.nodeName && old.id === fresh.id;

function morphChildren(parent, wanted, keepsValue) {
  let old = parent.firstChild;
  for (const fresh of [...wanted.childNodes]) {
    let kept = old;
    while (fresh.id && kept && !matches(kept, fresh)) kept = kept.nextSibling;
    if (!kept || !matches(kept, fresh)) {
      parent.insertBefore(fresh, old);
      continue;
    }
    while (old !== kept) old = removed(old);
    morphNode(kept, fresh, keepsValue);
    old = kept.nextSibling;
  }
  while (old) old = removed(old);
}

function removed(node) {
  const next = node.nextSibling;
  node.remove();
  return next;
}

function morphNode(old, fresh, keepsValue) {
  if (!(old instanceof Element)) {
    if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
    return;
  }
  const isField = old.matches("input, textarea, select");
  const { value, checked } = isField && keepsValue(old) ? old : fresh;
  for (const name of old.getAttributeNames()) {
    if (name !== "open" && !fresh.hasAttribute(name)) old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
  if (!old.matches("textarea")) morphChildren(old, fresh, keepsValue);
  if (!isField || old.type === "file") return;
  if (old.type === "checkbox" || old.type === "radio") old.checked = checked;
  else if (old.value !== value) old.value = value;
  if (old.selectedIndex < 0) old.selectedIndex = 0;
}
