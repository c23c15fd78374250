// How each feature is drawn: in its class's colour, by the value in a column, or in a drawing's own style.

import { cellOf, columnOf, removedFeatures } from "../common/data.js";
import { state } from "../common/state.js";
import { isLine } from "./shapes.js";

/** @import { Layer } from "../common/data.js" */

/**
 * @typedef {object} Pen
 * @property {string} stroke
 * @property {string} fill Empty for none.
 * @property {number} width
 * @property {number[]} dashes
 * @property {number} radius Of a point.
 */

export const INK = "#1d2733";
export const PAPER = "#fcfcfa";
export const CURSOR_COLOUR = "#e8590c";
export const PICKED_COLOUR = "#0b6bcb";
export const FONT = '"Yu Gothic UI", Meiryo, "Hiragino Sans", "Noto Sans CJK JP", sans-serif';
export const CHANGE_COLOURS = { added: "#1a9850", changed: "#e08a00", removed: "#d7263d" };

/** @type {Pen} */
const REMOVED_PEN = { stroke: "#6b7580", fill: "", width: 1.2, dashes: [4, 3], radius: 3.2 };
/** A layer with more lines or points than this is a crowd, which must be drawn finely from afar to stay apart. */
const CROWD = 500;

/** @param {string} colour `#rrggbb` */
export function channelsOf(colour) {
  return /^#[0-9a-f]{6}$/i.test(colour) ? [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16)) : [90, 90, 90];
}

/** @param {number[]} channels */
export function rgb(channels, alpha = 1) {
  return `rgba(${channels.map(Math.round).join()},${alpha})`;
}

/** CAD colours are chosen for a black screen: white means ink, and the brightest need toning down for paper.
 * @param {string} colour */
function onPaper(colour) {
  const channels = channelsOf(colour);
  if (channels.every((channel) => channel > 240)) return channelsOf(INK);
  const brightness = 0.3 * channels[0] + 0.59 * channels[1] + 0.11 * channels[2];
  return channels.map((channel) => channel * Math.min(1, 135 / brightness));
}

/** @param {string} lineType An SXF line type. */
function dashesOf(lineType) {
  if (/chain|dashed.*dotted/.test(lineType)) return [12, 3, 2, 3];
  if (lineType.includes("dash")) return [6, 3];
  return lineType.includes("dot") ? [1.5, 2.5] : [];
}

/** @param {string} colour @returns {Pen} */
export function boldPen(colour, alpha = 0.4) {
  return { stroke: colour, fill: rgb(channelsOf(colour), alpha), width: 2.2, dashes: [], radius: 5 };
}

/** @param {Layer} layer @returns {Pen} */
function classPen(layer) {
  const channels = channelsOf(layer.colour);
  const edge = rgb(channels.map((channel) => channel * 0.62));
  const pen = { stroke: edge, fill: rgb(channels, layer.opacity), width: 0.7, dashes: [], radius: 3.2 };
  if (layer.class === "surface") return { ...pen, stroke: rgb(channels), fill: "" };
  if (layer.symbol !== "line") return pen;
  return { ...pen, stroke: layer.colour, width: { alignment: 2, cross_section: 0.8 }[layer.class] ?? 1.4 };
}

/** @param {string[]} style @returns {Pen} */
function drawingPen([colour, lineType, widthMm, filling]) {
  const channels = onPaper(colour || INK);
  return {
    stroke: rgb(channels),
    fill: filling === "none" ? "" : rgb(channels, filling === "solid" ? 0.6 : 0.2),
    width: Math.min(4, Math.max(0.7, 3 * Number(widthMm) || 0)),
    dashes: dashesOf(lineType),
    radius: 1.6,
  };
}

/** Bolder than a class's own pen, since a colour is hard to tell in a thin line.
 * @param {string} colour @param {boolean} isStroke Whether it is for a line or a text, which has no inside. @returns {Pen} */
function valuePen(colour, isStroke) {
  const channels = channelsOf(colour);
  const edge = rgb(channels.map((channel) => channel * 0.62));
  return {
    stroke: isStroke ? colour : edge,
    fill: rgb(channels, 0.9),
    width: isStroke ? 3.6 : 0.7,
    dashes: [],
    radius: 4.5,
  };
}

/** The pens for a map at a scale, in pixels a metre. @param {Layer} layer @returns {(feature: number) => Pen} */
export function pensOf(layer, scale = Infinity) {
  const share = layer.count > CROWD ? Math.min(1, Math.max(0.27, 1.6 * Math.sqrt(scale))) : 1;
  /** @param {Pen} pen */
  const thinned = (pen) => ({
    ...pen,
    width: Math.max(0.6, pen.width * share),
    radius: pen.radius * Math.max(0.45, share),
  });
  const colouring = state.colourings.get(layer);
  const [strokes, fills] = [true, false].map(
    (isStroke) => colouring?.classes.map(({ colour }) => thinned(valuePen(colour, isStroke))) ?? [],
  );
  const ownPen = ownPensOf(layer, thinned(classPen(layer)));
  const isAllStrokes = layer.symbol === "text" || layer.symbol === "table";
  return (feature) => {
    if (removedFeatures.has(feature)) return REMOVED_PEN;
    if (!colouring) return ownPen(feature);
    return (isAllStrokes || isLine(feature) ? strokes : fills)[colouring.classOf(feature)];
  };
}

/** @param {Layer} layer @param {Pen} plain @returns {(feature: number) => Pen} */
function ownPensOf(layer, plain) {
  if (!layer.class.startsWith("drawing_")) return () => plain;
  const columns = ["colour", "line_type", "line_width_mm", "fill"].map((name) => columnOf(layer, name));
  /** @type {Map<string, Pen>} */
  const pens = new Map();
  return (feature) => {
    const style = columns.map((column) => cellOf(layer, column, feature));
    const key = style.join();
    const pen = pens.get(key) ?? drawingPen(style);
    pens.set(key, pen);
    return pen;
  };
}
