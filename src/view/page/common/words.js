// Chooses the page's language by the browser's, and spells words, names, numbers and times in it.
// The words themselves are in `messages/*/view.ftl`, and reach the page with its data.

import { data } from "./data.js";

/** @import { Translations } from "./data.js" */

export const isJapanese = navigator.language.toLowerCase().startsWith("ja");
export const language = isJapanese ? "ja" : "en";

/** @param {Translations} translations */
export function translated(translations) {
  return translations[language];
}

/** The words of a message, with its arguments filled in. @param {string} id @param {Record<string, string | number>} values */
export function say(id, values = {}) {
  return translated(data.words[id]).replace(/\{\$(\w+)\}/g, (_, name) => String(values[name]));
}

/** The name of a part of a cross section. One that J-LandXML does not list stays as it is. @param {string} name */
export function shapeName(name) {
  const id = `view-page-shape-${name.toLowerCase()}`;
  return id in data.words ? say(id) : name;
}

/** @param {number} number */
export function versionName(number) {
  return say("view-page-version", { number });
}

/** @param {{class: string, japanese: string}} layer */
export function className({ class: key, japanese }) {
  return isJapanese || key === japanese ? japanese : key[0].toUpperCase() + key.slice(1).replaceAll("_", " ");
}

/** @param {{name: string, japanese: string}} column */
export function columnName({ name, japanese }) {
  return isJapanese || name === japanese ? japanese : className({ class: name, japanese });
}

/** @param {{name: string}} route */
export function routeName({ name }) {
  return name || say("view-page-unnamed");
}

/** @param {number} count */
export function counted(count) {
  return count.toLocaleString("en");
}

/** A number to so many decimals, never as minus zero. @param {number} value @param {number} decimals */
export function fixed(value, decimals) {
  return value.toFixed(decimals).replace(/^-(?=[0.]+$)/, "");
}

/** @param {string} time */
export function localTime(time) {
  const date = new Date(time);
  if (Number.isNaN(date.getTime())) return time;
  return date.toLocaleString(isJapanese ? "ja-JP" : "en-GB", { dateStyle: "medium", timeStyle: "short" });
}
