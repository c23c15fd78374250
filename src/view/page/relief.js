// Shaded surfaces.

import { fromBase64, layerOf } from "./data.js";
import { channelsOf, rgb } from "./pens.js";

/** @import { Relief, Tile } from "./data.js" */
/** @import { Painter } from "./painter.js" */

/** @type {Map<Tile, HTMLCanvasElement>} */
const tileImages = new Map();

/** The colour of each shade: from the class's colour in shadow to nearly white in the light. @param {string} colour */
function tonesOf(colour) {
  const channels = channelsOf(colour);
  return Array.from({ length: 256 }, (_, shade) =>
    channels.map((channel) => {
      const [dark, light] = [40 + 0.45 * channel, 244 + 0.04 * channel];
      return dark + (light - dark) * (shade / 255) ** 1.1;
    }),
  );
}

/** @param {Tile} tile @param {number[][]} tones */
function imageOf(tile, tones) {
  const pixels = new ImageData(tile.side, tile.side);
  fromBase64(tile.shades).forEach((shade, cell) => {
    for (let channel = 0; channel < 3; channel++) pixels.data[4 * cell + channel] = tones[shade][channel];
    pixels.data[4 * cell + 3] = shade && 255;
  });
  const image = Object.assign(document.createElement("canvas"), { width: tile.side, height: tile.side });
  image.getContext("2d")?.putImageData(pixels, 0, 0);
  tileImages.set(tile, image);
  return image;
}

/** @param {Painter} painter @param {Relief} relief */
export function* paintRelief(painter, relief) {
  const { camera, box } = painter;
  const tones = tonesOf(layerOf(relief.feature).colour);
  const plain = (/** @type {number} */ shade) => ({
    stroke: "",
    fill: rgb(tones[shade]),
    width: 0,
    dashes: [],
    radius: 0,
  });
  // Without a ground of their own tone, the paper would show between neighbouring facets.
  if (relief.facets.length) painter.shape(relief.feature, plain(150));
  for (const [shade, shape] of relief.facets) {
    painter.shape(shape, plain(shade));
    yield;
  }
  for (const tile of relief.tiles) {
    const length = tile.side * tile.cell;
    if (tile.west > box[2] || tile.west + length < box[0] || tile.north < box[1] || tile.north - length > box[3])
      continue;
    const image = tileImages.get(tile) ?? imageOf(tile, tones);
    const side = length * camera.scale;
    painter.context.drawImage(image, camera.screenX(tile.west), camera.screenY(tile.north), side, side);
    painter.work += 1000;
    yield;
  }
}
