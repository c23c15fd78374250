// The search box, which takes a route, a name or a station.

import { NAMING_COLUMNS, cellOf, columnOf, data, layerOf } from "../common/data.js";
import { chooseRoute, routeOf } from "../common/directory.js";
import { button, byId, fill, html, pagedList, swatch } from "../common/dom.js";
import { distancesOf, sampleAt, stationAt } from "../common/route.js";
import { state, update } from "../common/state.js";
import { fixed, say } from "../common/words.js";
import { moveMap, mapCamera, mapCanvas, showBox } from "../map/map.js";
import { boxOf, hasGeometry } from "../map/shapes.js";
import { featureTitle } from "./details.js";
import { routeSummary } from "./dock.js";

/** @import { Column, Route, RouteEntry } from "../common/data.js" */

const MATCHES_LISTED = 30;

/** @type {Map<Column, string[]>} */
const foldedValues = new Map();

/** Each route's name and number, folded. @type {string[][] | undefined} */
let foldedRoutes;

/** Evens out case, width, spaces and the many kinds of dash. @param {string} text */
function folded(text) {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\s/g, "")
    .replace(/[‐-―−]/g, "-");
}

/** @param {RouteEntry} route */
function numberInRegister({ register }) {
  if (register === undefined) return "";
  const layer = layerOf(register);
  return cellOf(layer, columnOf(layer, "route_number"), register);
}

/** The closest fit first, so that 1号線 comes before 11号線. @param {string} wanted */
function routesNamed(wanted) {
  foldedRoutes ??= data.routes.map((route) => [route.name, numberInRegister(route)].map(folded));
  const found = foldedRoutes.flatMap(([name, number], index) => {
    if (number !== wanted && !name.includes(wanted)) return [];
    return { route: data.routes[index], name, excess: number === wanted ? 0 : name.length - wanted.length };
  });
  found.sort((a, b) => a.excess - b.excess || Number(a.name > b.name) - Number(a.name < b.name));
  return { exact: found.filter(({ excess }) => !excess).length, routes: found.map(({ route }) => route) };
}

/** Features of exactly that name, and those whose name holds it. @param {string} wanted */
function featuresNamed(wanted) {
  /** @type {Set<number>[]} */
  const [exact, partial] = [new Set(), new Set()];
  for (const layer of data.layers) {
    for (const column of [...NAMING_COLUMNS, "uid"].flatMap((name) => columnOf(layer, name) ?? [])) {
      // A uid is plain ASCII, and a city has too many to fold in full.
      const fold = column.name === "uid" ? (/** @type {string} */ uid) => uid.toLowerCase() : folded;
      const values = foldedValues.get(column) ?? column.values.map(fold);
      foldedValues.set(column, values);
      column.cells.forEach((cell, row) => {
        if (values[cell] === wanted) exact.add(layer.first + row);
        else if (column.name !== "uid" && values[cell].includes(wanted)) partial.add(layer.first + row);
      });
    }
  }
  return [[...exact], [...partial].filter((feature) => !exact.has(feature))];
}

/** Routes before features, and exact matches before the rest. A route stands for its lines and its row in the register.
 * @param {string} wanted @returns {(RouteEntry | number)[]} */
function thingsNamed(wanted) {
  const { exact, routes } = routesNamed(wanted);
  const covered = new Set(routes.flatMap((route) => [...route.lines, route.register]));
  const [same, alike] = featuresNamed(wanted).map((features) => features.filter((one) => !covered.has(one)));
  return [...routes.slice(0, exact), ...same, ...routes.slice(exact), ...alike];
}

/** @param {RouteEntry} route */
function routeMatch(route) {
  const go = () => {
    chooseRoute(route);
    update({ picked: [route.register ?? route.lines[0] ?? []].flat() });
    if (route.course !== undefined) showBox(boxOf(route.course));
  };
  const summary = html("small", {}, ` ${routeSummary(route)}`);
  return button("row feature", go, swatch("line", ""), html("span", {}, route.name, summary));
}

/** @param {number} feature */
function featureMatch(feature) {
  const go = () => {
    update({ picked: [feature] });
    const shape = hasGeometry(feature) ? feature : routeOf(feature)?.course;
    if (shape !== undefined) showBox(boxOf(shape));
  };
  return button("row feature", go, ...featureTitle(feature));
}

/** @param {Route} route @param {number} distance */
function stationMatch(route, distance) {
  const go = () => {
    update({ distance });
    if (route.course === undefined) return;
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
  const things = thingsNamed(folded(text));
  const match = (/** @type {number} */ index) => {
    const thing = things[index];
    return typeof thing === "number" ? featureMatch(thing) : routeMatch(thing);
  };
  return stations.length + things.length
    ? [...stations, things.length > 0 && pagedList(things.length, match, say("view-page-more"), MATCHES_LISTED)]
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
  list.addEventListener(
    "click",
    ({ target }) => target instanceof Element && !target.closest(".more") && mapCanvas.focus(),
  );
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
