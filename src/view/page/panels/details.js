// The card that shows a picked feature's columns and history.

import { cellOf, labelOf, layerOf, removedFeatures } from "../common/data.js";
import { routeOf } from "../common/directory.js";
import { button, byId, fill, html, swatch } from "../common/dom.js";
import { state, update, watch } from "../common/state.js";
import { className, isJapanese, say, translated, versionName } from "../common/words.js";
import { documentList } from "./documents.js";
import { byline, differences, historyOf, kindBadge } from "./history.js";

/** How many other features at the same place are offered. */
const OTHERS_LISTED = 8;

/** A feature's symbol, class and name. @param {number} feature */
export function featureTitle(feature) {
  const layer = layerOf(feature);
  const gone = removedFeatures.has(feature) && html("span", { class: "badge gone" }, say("view-page-gone"));
  return [
    swatch(layer.symbol, layer.colour),
    html("span", {}, html("small", {}, className(layer)), " ", labelOf(feature), gone),
  ];
}

/** @param {number} feature */
function columnTable(feature) {
  const layer = layerOf(feature);
  const rows = layer.columns.map((column) => {
    const value = cellOf(layer, column, feature);
    const key = !isJapanese && column.name !== column.japanese && html("small", {}, column.name);
    return (
      value &&
      html("tr", {}, html("th", { scope: "row", title: column.name }, column.japanese, key), html("td", {}, value))
    );
  });
  return html("table", {}, ...rows);
}

/** The register's row for the route that a line draws. @param {number} feature */
function registerTable(feature) {
  const route = routeOf(feature);
  if (route?.register === undefined || !route.lines.includes(feature)) return [];
  return [html("h3", {}, className(layerOf(route.register))), columnTable(route.register)];
}

/** @param {number} feature */
function featureHistory(feature) {
  const rows = historyOf(feature).map(({ version, change }) =>
    button(
      "row",
      () => update({ version }),
      html("span", {}, kindBadge(change.kind), ` ${versionName(version.number)}  ${translated(version.message)}`),
      ...differences(change),
      byline(version),
    ),
  );
  return rows.length ? [html("h3", {}, say("view-page-history")), ...rows] : [];
}

function othersHere() {
  const rows = state.picked.slice(1, 1 + OTHERS_LISTED).map((feature) => {
    const pick = () => {
      update({ picked: [feature, ...state.picked.filter((other) => other !== feature)] });
      byId("details").querySelector("button")?.focus();
    };
    return button("row feature", pick, ...featureTitle(feature));
  });
  return rows.length ? [html("h3", {}, say("view-page-also-here")), ...rows] : [];
}

export function startDetails() {
  watch(["picked"], () => {
    const [card, [feature]] = [byId("details"), state.picked];
    card.hidden = feature === undefined;
    if (card.hidden) return;
    const close = button("icon", () => update({ picked: [] }), "×");
    close.ariaLabel = say("view-page-close");
    fill(card, [
      html("h2", {}, ...featureTitle(feature), close),
      columnTable(feature),
      ...registerTable(feature),
      ...documentList(feature),
      ...featureHistory(feature),
      ...othersHere(),
    ]);
    card.scrollTop = 0;
  });
}
