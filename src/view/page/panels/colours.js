// The part of the legend that chooses the column to colour a layer by, and gives the key to its colours.

import { colouringOf } from "../common/colouring.js";
import { button, fill, html, svg, swatch } from "../common/dom.js";
import { state, update } from "../common/state.js";
import { className, columnName, counted, say } from "../common/words.js";

/** @import { Shade } from "../common/colouring.js" */
/** @import { Layer } from "../common/data.js" */

const PALETTE_PATH =
  "M10 2.5a7.5 7.5 0 1 0 0 15c2.5 0 .5-4 3-4h1.5c2 0 3-1.5 3-3.5A7.5 7.5 0 0 0 10 2.5M6 10h.1M8 6.5h.1M12.5 6.5h.1";

/** @param {Shade & {count?: number}} shade */
export function keyRow({ label, colour, count }) {
  const tally = count !== undefined && html("small", {}, counted(count));
  return html("div", { class: "key-row" }, swatch("area", colour), html("span", {}, label), tally);
}

/** The panel for a layer, and the button that opens it. It starts open if the data names a column.
 * @param {Layer} layer */
export function colourChooser(layer) {
  const columns = layer.columns.filter(({ name }) => name !== "uid");
  const label = `${className(layer)}: ${say("view-page-colour-by")}`;
  const options = columns.map((column) => html("option", { value: column.name }, columnName(column)));
  const select = html(
    "select",
    { "aria-label": label },
    html("option", { value: "" }, say("view-page-one-colour")),
    ...options,
  );
  const panel = html("div", { class: "colours", "data-colours": layer.class }, select);
  const key = html("div", { class: "list" });
  panel.append(key);

  const apply = () => {
    const column = columns[select.selectedIndex - 1];
    const colouring = column && colouringOf(layer, column);
    if (colouring) state.colourings.set(layer, colouring);
    else state.colourings.delete(layer);
    const used = colouring?.classes.filter(({ count }) => count > 0) ?? [];
    fill(key, [column && html("strong", {}, columnName(column)), ...used.map(keyRow)]);
    update({ colourings: state.colourings });
  };
  /** Closing the panel ends the colouring, so that the map never has colours without their key.
   * @param {boolean} isOpen */
  const open = (isOpen) => {
    panel.hidden = !isOpen;
    opener.ariaExpanded = String(isOpen);
    if (isOpen && select.selectedIndex) apply();
    else if (state.colourings.delete(layer)) update({ colourings: state.colourings });
  };
  const opener = button(
    "icon",
    () => open(Boolean(panel.hidden)),
    svg("svg", { viewBox: "0 0 20 20" }, svg("path", { d: PALETTE_PATH })),
  );
  Object.assign(opener, { title: say("view-page-colour-by"), ariaLabel: label });
  select.addEventListener("change", apply);
  select.selectedIndex = 1 + columns.findIndex(({ style }) => style?.isDefault);
  open(select.selectedIndex > 0);
  return { opener, panel };
}
