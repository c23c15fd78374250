// The texts of a drawing, at their true size and angle.

import { cellOf, columnOf } from "../common/data.js";

import { boxOf } from "./shapes.js";

/** @import { Layer } from "../common/data.js" */
/** @import { Painter } from "./painter.js" */

/** Text lower than this, in pixels, is drawn as a faint bar. */
const LEGIBLE = 2.5;
/** Glyphs are laid out at this size and then scaled. */
const EM = 32;
/** Drawings place their texts for letters of a fixed width. */
const CAD_FONT = '"BIZ UDGothic", "MS Gothic", Osaka-Mono, "Noto Sans Mono CJK JP", monospace';

/** Reads a layer's texts. `left` and `bottom` lead from the anchor to the text's corner, along its own axes.
 * @param {Layer} layer */
export function textsOf(layer) {
  const names = ["text", "text_height_m", "text_width_m", "text_angle", "text_anchor", "text_vertical", "text_slant"];
  const columns = names.map((name) => columnOf(layer, name));
  return (/** @type {number} */ feature) => {
    const [text, tall, wide, angle, anchor, vertical, slant] = columns.map((column) => cellOf(layer, column, feature));
    const [east, north] = boxOf(feature);
    const height = Number(tall) || 1;
    const isVertical = vertical === "true";
    const width = Number(wide) || (isVertical ? height / text.length : height * text.length);
    const place = (Number(anchor) || 1) - 1;
    return {
      text,
      east,
      north,
      width,
      height,
      isVertical,
      angle: ((Number(angle) || 0) * Math.PI) / 180,
      lean: Math.tan(((Number(slant) || 0) * Math.PI) / 180),
      left: (-width * (place % 3)) / 2,
      bottom: (-height * Math.floor(place / 3)) / 2,
    };
  };
}

/** @typedef {ReturnType<ReturnType<typeof textsOf>>} DrawingText */

/** @param {DrawingText} text @param {number} east @param {number} north @param {number} reach */
export function textCovers(text, east, north, reach) {
  const [x, y, cos, sin] = [east - text.east, north - text.north, Math.cos(text.angle), Math.sin(text.angle)];
  const [along, up] = [x * cos + y * sin - text.left, y * cos - x * sin - text.bottom];
  return along > -reach && along < text.width + reach && up > -reach && up < text.height + reach;
}

/** @param {Painter} painter @param {DrawingText} text @param {string} colour */
export function paintText(painter, text, colour) {
  const { camera } = painter;
  const [width, height] = [text.width * camera.scale, text.height * camera.scale];
  if (width + height < 1 || !camera.sees(text.east, text.north, width + height)) return;
  painter.freely((context) => {
    context.fillStyle = colour;
    context.translate(camera.screenX(text.east), camera.screenY(text.north));
    context.rotate(-text.angle);
    context.translate(text.left * camera.scale, -text.bottom * camera.scale);
    if ((text.isVertical ? width : height) < LEGIBLE) {
      context.globalAlpha = 0.3;
      return context.fillRect(0, -height, width, height);
    }
    const rows = text.isVertical ? [...text.text] : [text.text];
    Object.assign(context, { font: `${EM}px ${CAD_FONT}`, textAlign: "center", textBaseline: "middle" });
    const natural = text.isVertical ? EM : context.measureText(text.text).width || EM;
    context.transform(1, 0, -text.lean, 1, 0, 0);
    context.scale(width / natural, height / rows.length / EM);
    rows.forEach((row, index) => context.fillText(row, natural / 2, (index + 0.5 - rows.length) * EM));
  });
}
