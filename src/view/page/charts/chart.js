// The strokes and texts that the profile and the cross section are made of.

import { svg } from "../common/dom.js";

/** @typedef {[left: number, top: number]} Spot */

/** A path through spots, which breaks at each null. @param {string} style @param {(Spot | null)[]} spots */
export function polyline(style, spots, isClosed = false) {
  const steps = spots.map((spot, index) =>
    spot ? `${spots[index - 1] ? "L" : "M"}${spot.map((n) => n.toFixed(1))}` : "",
  );
  const path = steps.join("");
  return svg("path", { class: style, d: path && isClosed ? `${path}Z` : path });
}

/** @param {string} style @param {Spot} spot @param {string} text */
export function caption(style, [x, y], text, degrees = 0) {
  const turn = degrees ? ` rotate(${degrees})` : "";
  return svg("text", { class: style, transform: `translate(${x.toFixed(1)} ${y.toFixed(1)})${turn}` }, text);
}

/** About how wide a caption is, in pixels. @param {string} text */
export function captionWidth(text) {
  return [...text].reduce((width, letter) => width + (letter > "\u2e7f" ? 11 : 6), 0);
}

/** Hands out the room along one row of captions, first come first served. */
export class CaptionRow {
  /** @type {[number, number][]} */
  taken = [];

  /** @param {number} middle @param {number} width */
  take(middle, width) {
    const [left, right] = [middle - width / 2 - 2, middle + width / 2 + 2];
    if (this.taken.some(([from, to]) => left < to && from < right)) return false;
    this.taken.push([left, right]);
    return true;
  }
}
