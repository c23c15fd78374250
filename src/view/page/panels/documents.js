// The part of a feature's card that lists its documents. The page does not hold their bytes.

import { data } from "../common/data.js";
import { html } from "../common/dom.js";
import { say } from "../common/words.js";

/** @param {string} size In bytes, unless somebody has typed something else. */
function fileSize(size) {
  const bytes = Number(size);
  if (!size || Number.isNaN(bytes)) return size;
  if (bytes < 1e3) return `${bytes} B`;
  return bytes < 1e6 ? `${Math.round(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** @param {number} feature */
export function documentList(feature) {
  const rows = (data.documents[feature] ?? []).map(([name, size]) =>
    html("tr", {}, html("td", {}, name), html("td", {}, fileSize(size))),
  );
  if (!rows.length) return [];
  const note = html("tr", {}, html("td", { colspan: 2 }, html("small", {}, say("view-page-documents-note"))));
  return [html("h3", {}, say("view-page-documents")), html("table", {}, ...rows, note)];
}
