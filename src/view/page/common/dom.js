// Makes elements. Strings become text nodes and never markup, so users' text stays text.

/** @typedef {Node | string | false | null | undefined} Child */
/** @typedef {Record<string, string | number>} Attributes */

/** @param {string} id */
export function byId(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`the page has no #${id}`);
  return element;
}

/** @template {Element} E @param {E} element @param {Attributes} attributes @param {Child[]} children */
function furnish(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return fill(element, children);
}

/** Replaces an element's children. @template {Element} E @param {E} element @param {Child[]} children */
export function fill(element, children) {
  element.replaceChildren();
  for (const child of children) if (child) element.append(child);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {Attributes} attributes @param {Child[]} children
 */
export function html(tag, attributes = {}, ...children) {
  return furnish(document.createElement(tag), attributes, children);
}

/** @param {string} tag @param {Attributes} attributes @param {Child[]} children */
export function svg(tag, attributes = {}, ...children) {
  return furnish(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** @param {string} style @param {() => void} act @param {Child[]} children */
export function button(style, act, ...children) {
  const element = html("button", { type: "button", class: style }, ...children);
  element.addEventListener("click", act);
  return element;
}

/** @param {string} symbol @param {string} colour */
export function swatch(symbol, colour) {
  const element = html("i", { class: `swatch ${symbol}` });
  element.style.color = colour;
  return element;
}

const PAGE_LENGTH = 100;

/**
 * A list that shows its first rows, and more on request.
 * @param {number} count @param {(index: number) => Node} row @param {string} moreLabel
 */
export function pagedList(count, row, moreLabel, firstPage = PAGE_LENGTH) {
  const list = html("div", { class: "list" });
  let shown = 0;
  const more = button("more", () => extend(PAGE_LENGTH));
  /** @param {number} rows */
  function extend(rows) {
    for (const end = Math.min(count, shown + rows); shown < end; shown++) more.before(row(shown));
    more.textContent = `${moreLabel} (${count - shown})`;
    more.hidden = shown === count;
  }
  list.append(more);
  extend(firstPage);
  return list;
}

export function isPrinting() {
  return document.documentElement.classList.contains("printing");
}
