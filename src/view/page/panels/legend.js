// The legend, which switches layers, single surfaces and a drawing's CAD layers, and offers to colour each layer.

import { cellOf, columnOf, data, nameOf } from "../common/data.js";
import { byId, fill, html, pagedList, swatch } from "../common/dom.js";
import { state, update } from "../common/state.js";
import { className, counted, say } from "../common/words.js";
import { pensOf } from "../map/pens.js";
import { colourChooser } from "./colours.js";

/** @import { Layer } from "../common/data.js" */

/** @param {boolean} isOn @param {(isOn: boolean) => void} change @param {(Node | string)[]} label */
function switchRow(isOn, change, ...label) {
  const box = Object.assign(html("input", { type: "checkbox" }), { checked: isOn });
  box.addEventListener("change", () => change(box.checked));
  return html("label", { class: "switch" }, box, ...label);
}

/** @param {string} title @param {Node} symbol @param {number[]} features */
function featureSwitch(title, symbol, features, isOn = true) {
  /** @param {boolean} shows */
  const change = (shows) => {
    for (const feature of features) state.hidden[feature] += shows ? -1 : 1;
    update({ hidden: state.hidden });
  };
  if (!isOn) change(false);
  return switchRow(isOn, change, symbol, html("span", {}, title), html("small", {}, counted(features.length)));
}

/** @param {Layer} layer */
function featuresOf({ first, count }) {
  return Array.from({ length: count }, (_, index) => first + index);
}

/** @param {Layer} layer */
function surfaceSwitches(layer) {
  const row = (/** @type {number} */ index) =>
    featureSwitch(nameOf(layer.first + index) || say("view-page-unnamed"), swatch("area", layer.colour), [
      layer.first + index,
    ]);
  return html("div", { class: "parts" }, pagedList(layer.count, row, say("view-page-more")));
}

/** A CAD layer runs through all four drawing layers. One that the drawing hides starts switched off. */
function cadSwitches() {
  /** @type {Map<string, {features: number[], colour: string, isOn: boolean}>} */
  const groups = new Map();
  for (const layer of data.layers.filter((one) => one.class.startsWith("drawing_"))) {
    const [names, hidden, penFor] = [columnOf(layer, "cad_layer"), columnOf(layer, "hidden"), pensOf(layer)];
    for (const feature of featuresOf(layer)) {
      const name = cellOf(layer, names, feature);
      const group = groups.get(name) ?? { features: [], colour: penFor(feature).stroke, isOn: false };
      group.features.push(feature);
      group.isOn ||= cellOf(layer, hidden, feature) !== "true";
      groups.set(name, group);
    }
  }
  const rows = [...groups]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([name, { features, colour, isOn }]) =>
      featureSwitch(name || say("view-page-unnamed"), swatch("line", colour), features, isOn),
    );
  return rows.length ? [html("h3", {}, say("view-page-cad-layers")), ...rows] : [];
}

export function startLegend() {
  const last = data.layers.at(-1);
  state.hidden = new Uint8Array(last ? last.first + last.count : 0);
  const layers = [...data.layers].reverse().flatMap((layer) => {
    const row = featureSwitch(className(layer), swatch(layer.symbol, layer.colour), featuresOf(layer));
    row.dataset.class = layer.class;
    // A table has nothing on the map to hide, but its colours matter in the strip diagram.
    if (layer.symbol === "table") row.querySelector("input")?.setAttribute("disabled", "");
    const { opener, panel } = colourChooser(layer);
    row.append(opener);
    return layer.class === "surface" && layer.count > 1 ? [row, panel, surfaceSwitches(layer)] : [row, panel];
  });
  const showStations = (/** @type {boolean} */ showsStations) => update({ showsStations });
  const showNames = (/** @type {boolean} */ showsNames) => update({ showsNames });
  fill(byId("legend"), [
    data.routes.length > 0 &&
      switchRow(true, showStations, swatch("mark", ""), html("span", {}, say("view-page-station-marks"))),
    data.routes.length > 1 &&
      switchRow(true, showNames, swatch("text", ""), html("span", {}, say("view-page-route-names"))),
    ...layers,
    data.removed.length > 0 && featureSwitch(say("view-page-gone"), swatch("former", ""), data.removed),
    ...cadSwitches(),
  ]);
}
