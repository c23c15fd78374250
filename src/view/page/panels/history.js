// The versions, and what the chosen one added, changed and removed.

import { data, layerOf, nameOf } from "../common/data.js";
import { button, byId, fill, html, pagedList, swatch } from "../common/dom.js";
import { state, update, watch } from "../common/state.js";
import { className, counted, localTime, say, translated, versionName } from "../common/words.js";
import { showBox } from "../map/map.js";
import { CHANGE_COLOURS } from "../map/pens.js";
import { boxAround, boxOf } from "../map/shapes.js";

/** @import { Change, Version } from "../common/data.js" */

/** @type {Change["kind"][]} */
const KINDS = ["added", "changed", "removed"];
const KIND_NAMES = {
  added: say("view-page-added"),
  changed: say("view-page-changed"),
  removed: say("view-page-removed"),
};

/** @param {number} feature @returns {Change} */
function addition(feature) {
  const { class: key, japanese } = layerOf(feature);
  return { kind: "added", class: key, japanese, name: nameOf(feature), feature, after: feature };
}

/** What each version did to a feature, newest first. @param {number} feature */
export function historyOf(feature) {
  return data.versions.flatMap((version) => {
    const change = version.addedAsShown.includes(feature)
      ? addition(feature)
      : version.changes.find((one) => one.feature === feature);
    return change ? [{ version, change }] : [];
  });
}

/** @param {Change["kind"]} kind */
export function kindBadge(kind, text = KIND_NAMES[kind]) {
  return html("b", { class: `badge ${kind}` }, text);
}

/** The old and new value of each column. @param {Change} change */
export function differences({ columns = [], reshaped }) {
  const rows = columns.map(([name, japanese, before, after]) =>
    html(
      "span",
      { class: "difference", title: name },
      `${japanese}: `,
      html("del", {}, before || "—"),
      " → ",
      html("ins", {}, after || "—"),
    ),
  );
  return reshaped ? [html("span", { class: "difference" }, say("view-page-reshaped")), ...rows] : rows;
}

/** @param {Version} version */
export function byline({ author, time }) {
  return html("small", {}, `${author} · ${localTime(time)}`);
}

/** @param {Change} change */
function shapesOf({ before, after }) {
  return [before, after].filter((shape) => shape !== undefined);
}

/** @param {Change} change */
function changeRow(change) {
  const go = () => {
    showBox(boxAround(shapesOf(change).map(boxOf)));
    update({ picked: change.feature === undefined ? [] : [change.feature] });
  };
  const title = html("span", {}, kindBadge(change.kind), ` ${className(change)} ${change.name}`);
  return button("row change", go, title, ...differences(change));
}

/** @param {Version} version */
function changeList({ changes, addedAsShown }) {
  const count = changes.length + addedAsShown.length;
  if (!count) return html("p", { class: "quiet" }, say("view-page-no-changes"));
  return pagedList(
    count,
    (index) => changeRow(changes[index] ?? addition(addedAsShown[index - changes.length])),
    say("view-page-more"),
  );
}

/** Goes to the changes, since a small one would be lost on a large map. @param {Version} version */
function showVersion(version) {
  update({ version });
  showBox(boxAround([...version.addedAsShown, ...version.changes.flatMap(shapesOf)].map(boxOf)));
}

/** @param {Version} version */
function versionRow(version) {
  const counts = KINDS.filter((kind) => version.counts[kind]);
  const head = button(
    "row version",
    () => (state.version === version ? update({ version: null }) : showVersion(version)),
    html("strong", {}, versionName(version.number), ...version.tags.map((tag) => html("b", { class: "badge" }, tag))),
    html("span", {}, translated(version.message)),
    byline(version),
    html("span", {}, ...counts.map((kind) => kindBadge(kind, `${KIND_NAMES[kind]} ${counted(version.counts[kind])}`))),
  );
  const body = html("div", { class: "changes" });
  const show = () => {
    head.setAttribute("aria-pressed", String(state.version === version));
    fill(body, [state.version === version && changeList(version)]);
  };
  watch(["version"], show);
  show();
  return html("div", {}, head, body);
}

/** Says over the map which version is in colour, with a key. */
function showBanner() {
  const { version } = state;
  byId("banner").hidden = !version;
  if (!version) return;
  const close = button("icon", () => update({ version: null }), "×");
  close.ariaLabel = say("view-page-close");
  fill(byId("banner"), [
    html("strong", {}, versionName(version.number)),
    html("span", { class: "message" }, `${translated(version.message)} (${version.author})`),
    ...KINDS.map((kind) => html("span", {}, swatch("area", CHANGE_COLOURS[kind]), KIND_NAMES[kind])),
    html("span", {}, swatch("former", ""), say("view-page-former-shape")),
    close,
  ]);
}

export function startHistory() {
  fill(byId("history"), [
    pagedList(data.versions.length, (index) => versionRow(data.versions[index]), say("view-page-more")),
  ]);
  watch(["version"], showBanner);
}
