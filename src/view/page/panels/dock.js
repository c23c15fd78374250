// The dock under the map. It names the chosen route, reads out the cursor, and shows the charts that the route has.

import { data } from "../common/data.js";
import { chooseRoute, routeOf, rowsOf } from "../common/directory.js";
import { byId, fill, html } from "../common/dom.js";
import { kpAt, sampleAt, stationAt } from "../common/route.js";
import { state, update, watch } from "../common/state.js";
import { counted, fixed, language, routeName, say } from "../common/words.js";
import { mapCamera, showBox } from "../map/map.js";
import { boxOf, meets } from "../map/shapes.js";

/** @import { Route, RouteEntry } from "../common/data.js" */

/** With more routes than this the page is a town's, and no route is more the subject than another. */
const FEW_ROUTES = 20;
/** More routes than this are too many for a list to choose from. */
const LISTED_ROUTES = 1000;

/** The chart to show for a route that has both. */
let preferredChart = "profile";

/** A route is worth a profile if it has heights or curves. @param {Route} route */
function hasProfile({ samples, bends }) {
  return samples.design.length + samples.ground.length + bends.length > 0;
}

/** @param {RouteEntry} route */
export function routeSummary({ course, length }) {
  return course === undefined ? say("view-page-no-line") : say("view-page-route-length", { metres: fixed(length, 1) });
}

export function leaveRoute() {
  if (data.routes.length > FEW_ROUTES) update({ route: null, section: null, hovered: null, picked: [] });
}

/** @param {string} name Empty for none. */
function enlarge(name) {
  document.body.dataset.large = name;
  for (const panel of ["profile", "section"]) byId(`${panel}-large`).ariaPressed = String(panel === name);
}

function layOutDock() {
  const { route } = state;
  const charts = route ? [hasProfile(route) && "profile", rowsOf(route).length > 0 && "strip"].filter(Boolean) : [];
  const chart = charts.length > 1 ? preferredChart : charts[0] || "";
  const [dock, hasSections] = [byId("dock"), Boolean(route?.sections.length)];
  dock.dataset.chart = chart || (hasSections ? "profile" : "");
  dock.classList.toggle("bare", !dock.dataset.chart);
  dock.classList.toggle("low", chart === "strip" && !hasSections);
  byId("section-panel").hidden = !hasSections;
  byId("chart-title").textContent = chart === "strip" ? say("view-page-strip") : say("view-page-profile");
  byId("chart-title").hidden = charts.length > 1;
  byId("chart-tabs").hidden = charts.length < 2;
  for (const name of ["profile", "strip"]) byId(`${name}-tab`).ariaPressed = String(name === chart);
  byId("leave-route").hidden = !route || data.routes.length <= FEW_ROUTES;
  // A profile has no room to spare in its bar, and states the length in its own table.
  byId("route-summary").textContent = route && !hasSections ? routeSummary(route) : "";
  if (!dock.dataset.chart || (document.body.dataset.large === "section" && !hasSections)) enlarge("");
}

function readOutCursor() {
  const { route, distance } = state;
  const readout = byId("profile-readout");
  if (!route) {
    readout.textContent = say("view-page-choose-route", { count: counted(data.routes.length) });
    return;
  }
  const { design, ground } = sampleAt(route, distance);
  const parts = [
    stationAt(route, distance),
    kpAt(route, distance),
    design !== null && `${say("view-page-design")} ${fixed(design, 3)}`,
    ground !== null && `${say("view-page-ground")} ${fixed(ground, 3)}`,
    byId("dock").dataset.chart !== "profile" && `${say("view-page-distance")} ${fixed(distance, 3)}`,
  ];
  readout.textContent = parts.filter(Boolean).join("   ");
}

function startRouteList() {
  const chooser = /** @type {HTMLSelectElement} */ (byId("route"));
  const listed = data.routes.length > LISTED_ROUTES ? [] : [...data.routes];
  const { compare } = new Intl.Collator(language, { numeric: true });
  if (listed.length > FEW_ROUTES) listed.sort((a, b) => compare(a.name, b.name));
  fill(
    chooser,
    listed.map((route) => html("option", {}, routeName(route))),
  );
  chooser.hidden = !listed.length;
  chooser.addEventListener("change", () => {
    const route = listed[chooser.selectedIndex];
    chooseRoute(route);
    if (route.course === undefined) return;
    if (listed.length > FEW_ROUTES || !meets(route.course, mapCamera.box())) showBox(boxOf(route.course));
  });
  watch(["route"], () => {
    chooser.selectedIndex = listed.findIndex((route) => route === state.route);
    byId("route-name").textContent = chooser.hidden && state.route ? routeName(state.route) : "";
  });
}

export function startDock() {
  byId("dock").hidden = !data.routes.length;
  startRouteList();
  for (const name of ["profile", "section"]) {
    byId(`${name}-large`).addEventListener("click", () => enlarge(document.body.dataset.large === name ? "" : name));
  }
  for (const name of ["profile", "strip"]) {
    byId(`${name}-tab`).addEventListener("click", () => {
      preferredChart = name;
      layOutDock();
      readOutCursor();
    });
  }
  byId("leave-route").addEventListener("click", leaveRoute);
  watch(["route"], layOutDock);
  watch(["route", "distance"], readOutCursor);
  watch(["picked"], () => {
    const route = state.picked.length ? routeOf(state.picked[0]) : undefined;
    if (route) chooseRoute(route);
  });
}

/** A town opens with no route chosen, unless it has a design. */
export function chooseFirstRoute() {
  const designed = data.routes.find((route) => "bends" in route && route.bends.length > 0);
  const first = data.routes.length > FEW_ROUTES ? designed : data.routes[0];
  if (first) chooseRoute(first);
  else update({ route: null });
}
