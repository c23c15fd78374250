// The search box, which takes a name or a station.

import { NAMING_COLUMNS, columnOf, data } from "../common/data.js";
import { button, byId, fill, html, swatch } from "../common/dom.js";
import { distancesOf, rangeOf, sampleAt, stationAt } from "../common/route.js";
import { state, update } from "../common/state.js";
import { fixed, say } from "../common/words.js";
import { moveMap, mapCamera, mapCanvas, showBox } from "../map/map.js";
import { boxOf } from "../map/shapes.js";
import { featureTitle } from "./details.js";

/** @import { Column, Route } from "../common/data.js" */

const MATCHES_LISTED = 30;

/** @type {Map<Column, string[]>} */
const foldedValues = new Map();

/** Evens out case and full-width letters. @param {string} text */
function folded(text) {
  return text.normalize("NFKC").toLowerCase().trim();
}

/** Features of exactly that name, then those whose name holds it. @param {string} wanted */
function featuresNamed(wanted) {
  const [exact, partial] = [new Set(), new Set()];
  for (const layer of data.layers) {
    for (const column of [...NAMING_COLUMNS, "uid"].flatMap((name) => columnOf(layer, name) ?? [])) {
      const values = foldedValues.get(column) ?? column.values.map(folded);
      foldedValues.set(column, values);
      column.cells.forEach((cell, row) => {
        if (values[cell] === wanted) exact.add(layer.first + row);
        else if (column.name !== "uid" && values[cell].includes(wanted)) partial.add(layer.first + row);
      });
    }
  }
  return [...new Set([...exact, ...partial])].slice(0, MATCHES_LISTED);
}

/** @param {number} feature */
function featureMatch(feature) {
  const go = () => {
    const route = data.routes.find((one) => one.feature === feature);
    if (route && route !== state.route) update({ route, section: null, distance: rangeOf(route)[0] });
    update({ picked: [feature] });
    showBox(boxOf(feature));
  };
  return button("row feature", go, ...featureTitle(feature));
}

/** @param {Route} route @param {number} distance */
function stationMatch(route, distance) {
  const go = () => {
    update({ distance });
    const { east, north } = sampleAt(route, distance);
    moveMap(mapCamera.centred(east, north, Math.max(mapCamera.scale, 3)));
  };
  const where = html("small", {}, ` ${route.name} · ${say("view-page-distance")} ${fixed(distance, 3)}`);
  return button("row feature", go, swatch("mark", ""), html("span", {}, stationAt(route, distance), where));
}

/** @param {string} text */
function matchesFor(text) {
  const { route } = state;
  const distances = route && distancesOf(route, text);
  const stations = route && distances ? distances.map((distance) => stationMatch(route, distance)) : [];
  const rows = [...stations, ...featuresNamed(folded(text)).map(featureMatch)];
  return rows.length
    ? rows
    : [
        html(
          "p",
          { class: "quiet", role: "status" },
          distances ? say("view-page-no-station") : say("view-page-no-match"),
        ),
      ];
}

export function startSearch() {
  const [form, list, query] = [byId("search"), byId("matches"), /** @type {HTMLInputElement} */ (byId("query"))];
  query.placeholder = say("view-page-search");
  const search = () => {
    list.hidden = !query.value.trim();
    fill(list, list.hidden ? [] : matchesFor(query.value));
  };
  query.addEventListener("input", search);
  query.addEventListener("focus", search);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    list.querySelector("button")?.click();
  });
  // Safari gives a pressed button no focus, so the list would close before the click.
  list.addEventListener("mousedown", (event) => event.preventDefault());
  list.addEventListener("click", () => mapCanvas.focus());
  form.addEventListener("focusout", ({ relatedTarget }) => {
    if (!(relatedTarget instanceof Node && form.contains(relatedTarget))) list.hidden = true;
  });
  form.addEventListener("keydown", (event) => {
    if (event.isComposing) return;
    if (event.key === "Escape") mapCanvas.focus();
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const stops = [query, ...list.querySelectorAll("button")];
    stops[stops.findIndex((stop) => stop === document.activeElement) + step]?.focus();
  });
}
