// The cross section at the cursor, at one scale across and up, seen in the direction of travel.

import { data } from "../common/data.js";
import { byId, fill, svg } from "../common/dom.js";
import { SAME_PLACE, sampleAt, sectionNear, stationAt, stepFrom } from "../common/route.js";
import { state, update, watch } from "../common/state.js";
import { fixed, say, shapeName } from "../common/words.js";
import { Camera, multiples, roundStep } from "../map/camera.js";
import { listenForGestures } from "../map/gestures.js";
import { boxAround } from "../map/shapes.js";
import { CaptionRow, caption, captionWidth, polyline } from "./chart.js";

/** @import { Spot } from "./chart.js" */
/** @import { Section, SectionLine } from "../common/data.js" */
/** @import { Box } from "../map/shapes.js" */

const NAME_ROWS = 4;

const sectionChart = byId("section");
/** The reader's zoom, and shift in metres, which stay as they are from one section to the next. */
let framing = { zoom: 1, x: 0, y: 0 };

/** Frames the design with a little ground on each side. @param {Section} section */
function fittedCamera({ lines }) {
  const designed = lines.filter((line) => !line.isGround);
  const points = (designed.length ? designed : lines).flatMap((line) => line.points);
  const [west, south, east, north] = boxAround(points.map((point) => /** @type {Box} */ ([...point, ...point])));
  const ground = lines.flatMap((line) => line.points).filter(([offset]) => offset >= west && offset <= east);
  const box = boxAround([
    [west, south, east, north],
    ...ground.map((point) => /** @type {Box} */ ([...point, ...point])),
  ]);
  const { clientWidth: width, clientHeight: height } = sectionChart;
  const { x, y, scale } = new Camera(0, 0, 1, width - 50, Math.max(40, height - 110)).fitted(box, 3, 0.9);
  return new Camera(x, y, scale, width, height).dragged(14, 26);
}

/** @param {Section} section */
function sectionCamera(section) {
  const fitted = fittedCamera(section);
  return fitted.centred(fitted.x + framing.x, fitted.y + framing.y, fitted.scale * framing.zoom);
}

/** @param {Camera} camera */
function sectionGrid(camera) {
  const [west, south, east, north] = camera.box();
  const step = roundStep(34 / camera.scale);
  const { width, height } = camera;
  const [offsets, levels] = [multiples(west, east, step), multiples(south, north, step)];
  return {
    lines: [
      ...offsets.map((offset) =>
        polyline(offset ? "grid" : "centre", [
          [camera.screenX(offset), 0],
          [camera.screenX(offset), height],
        ]),
      ),
      ...levels.map((level) =>
        polyline("grid", [
          [0, camera.screenY(level)],
          [width, camera.screenY(level)],
        ]),
      ),
    ],
    figures: [
      ...offsets
        .filter((offset) => camera.screenX(offset) > 44)
        .map((offset) => caption("quiet halo", [camera.screenX(offset), height - 9], offset ? String(offset) : "CL")),
      ...levels
        .filter((level) => camera.screenY(level) < height - 22 && camera.screenY(level) > 8)
        .map((level) => caption("level halo", [38, camera.screenY(level)], `${level} m`)),
    ],
  };
}

/** Names the lines on leaders, the widest first, for as long as there is room.
 * @param {SectionLine[]} lines @param {Spot[][]} paths @param {Camera} camera */
function sectionNames(lines, paths, { width, height }) {
  const rows = Array.from({ length: 2 * NAME_ROWS }, () => new CaptionRow());
  const designed = paths
    .filter((_, index) => !lines[index].isGround)
    .flat()
    .map(([, y]) => y);
  const top = Math.max(
    14 * NAME_ROWS + 14,
    designed.reduce((a, b) => Math.min(a, b), height),
  );
  const bottom = Math.min(
    height - 14 * NAME_ROWS - 14,
    designed.reduce((a, b) => Math.max(a, b), 0),
  );
  const spans = paths.map((path) => boxAround(path.map((spot) => /** @type {Box} */ ([...spot, ...spot]))));
  const order = [...lines.keys()].sort((a, b) => spans[b][2] - spans[b][0] - (spans[a][2] - spans[a][0]));
  return order.flatMap((index) => {
    const [{ isGround, isClosed }, name] = [lines[index], shapeName(lines[index].name)];
    const [left, right] = [Math.max(44, spans[index][0]), Math.min(width, spans[index][2])];
    if (!name || left > right) return [];
    const room = captionWidth(name);
    const x = isGround ? Math.max(left, right - room / 2 - 6) : (left + right) / 2;
    const y = isClosed ? (spans[index][1] + spans[index][3]) / 2 : yAlong(paths[index], x);
    if (isGround) return [caption("ground-name halo", [x, y + 12], name)];
    const middle = Math.max(room / 2 + 2, Math.min(width - room / 2 - 2, x));
    const level = rows
      .slice(isClosed ? NAME_ROWS : 0)
      .slice(0, NAME_ROWS)
      .findIndex((row) => row.take(middle, room));
    if (level < 0) return [];
    const at = isClosed ? bottom + 16 + 14 * level : top - 18 - 14 * level;
    return [
      polyline("leader", [
        [x, y],
        [x, at + (isClosed ? -6 : 6)],
      ]),
      caption("name halo", [middle, at], name),
    ];
  });
}

/** @param {Spot[]} path @param {number} x */
function yAlong(path, x) {
  const index = path.findIndex((spot, at) => at > 0 && (spot[0] - x) * (path[at - 1][0] - x) <= 0);
  if (index < 0) return path[0][1];
  const [[x0, y0], [x1, y1]] = [path[index - 1], path[index]];
  return y0 + (y1 - y0) * ((x - x0) / (x1 - x0) || 0);
}

/** @param {SectionLine} line @param {Spot[]} path */
function sectionShape({ name, isGround, isClosed }, path) {
  const shape = polyline(isGround ? "ground" : isClosed ? "body" : "design", path, isClosed);
  shape.append(svg("title", {}, shapeName(name)));
  return shape;
}

export function drawSection() {
  const { route, distance } = state;
  const section = route && sectionNear(route, distance, state.section);
  if (!route || !section || !sectionChart.clientWidth) return;
  const camera = sectionCamera(section);
  const paths = section.lines.map(({ points }) =>
    points.map(([offset, height]) => /** @type {Spot} */ ([camera.screenX(offset), camera.screenY(height)])),
  );
  const shapesInOrder = [...section.lines.entries()]
    .sort(([, a], [, b]) => Number(b.isClosed) - Number(a.isClosed))
    .map(([index, line]) => sectionShape(line, paths[index]));
  const joints = paths
    .filter((_, index) => !section.lines[index].isGround && !section.lines[index].isClosed)
    .flatMap((path) => [path[0], path[path.length - 1]]);
  const earth = paths[section.lines.findIndex((line) => line.isGround)];
  const grid = sectionGrid(camera);
  const [{ design }, { ground }] = [sampleAt(route, section.distance), section];
  const heights = [design !== null && `FH=${fixed(design, 3)}`, ground !== null && `GH=${fixed(ground, 3)}`];
  const names = sectionNames(section.lines, paths, camera);
  fill(sectionChart, [
    earth && polyline("earth", [...earth, [earth[earth.length - 1][0], 1e4], [earth[0][0], 1e4]], true),
    ...grid.lines,
    ...shapesInOrder,
    ...joints.map(([cx, cy]) => svg("circle", { class: "joint", cx, cy, r: 1.8 })),
    ...names.filter((element) => element.tagName !== "text"),
    ...names.filter((element) => element.tagName === "text"),
    ...grid.figures,
    caption("heights halo", [camera.width - 8, 12], heights.filter(Boolean).join("   ")),
  ]);
  const isElsewhere = Math.abs(section.distance - distance) > SAME_PLACE;
  byId("section-station").textContent = stationAt(route, section.distance);
  byId("section-note").textContent = isElsewhere
    ? say("view-page-nearest-section")
    : section.isCut
      ? say("view-page-cut-section")
      : "";
}

/** @param {(camera: Camera) => Camera} move */
export function moveSection(move) {
  const section = state.route && sectionNear(state.route, state.distance, state.section);
  if (!section) return;
  const [fitted, moved] = [fittedCamera(section), move(sectionCamera(section))];
  framing = { zoom: moved.scale / fitted.scale, x: moved.x - fitted.x, y: moved.y - fitted.y };
  drawSection();
}

export function resetSection() {
  framing = { zoom: 1, x: 0, y: 0 };
  drawSection();
}

/** @param {number} direction 1 along the road, or -1 back. */
export function stepAlong(direction) {
  if (state.route) update(stepFrom(state.route, state.distance, state.section, direction));
}

/** A section that is picked on the map or in a list opens. */
function openPicked() {
  for (const route of data.routes.filter((one) => "sections" in one)) {
    const section = route.sections.find(({ feature }) => feature === state.picked[0]);
    if (section) update({ ...(route !== state.route && { route }), section, distance: section.distance });
  }
}

export function startSection() {
  watch(["picked"], openPicked);
  new ResizeObserver(drawSection).observe(sectionChart);
  watch(["route"], resetSection);
  watch(["distance"], drawSection);
  listenForGestures(sectionChart, {
    drag: (right, down) => moveSection((camera) => camera.dragged(right, down)),
    zoom: (factor, left, top) => moveSection((camera) => camera.zoomed(factor, left, top)),
  });
  sectionChart.addEventListener("dblclick", resetSection);
  byId("previous").addEventListener("click", () => stepAlong(-1));
  byId("next").addEventListener("click", () => stepAlong(1));
}
