// Puts the words on the page, lays out its panels and starts each of them.

import { drawProfile, startProfile } from "./charts/profile.js";
import { drawSection, startSection } from "./charts/section.js";
import { drawStrip, startStrip } from "./charts/strip.js";
import { data } from "./common/data.js";
import { byId, fill, html } from "./common/dom.js";
import { state, watch } from "./common/state.js";
import { language, localTime, say, translated, versionName } from "./common/words.js";
import { resizeMap, startMap } from "./map/map.js";
import { startPointer } from "./map/pointer.js";
import { startDetails } from "./panels/details.js";
import { chooseFirstRoute, startDock } from "./panels/dock.js";
import { listFindings, startFindings } from "./panels/findings.js";
import { startHistory } from "./panels/history.js";
import { startKeyboard } from "./panels/keyboard.js";
import { startLegend } from "./panels/legend.js";
import { startSearch } from "./panels/search.js";

function wordPage() {
  document.documentElement.lang = language;
  /** @param {Element} element @param {string} attribute */
  const word = (element, attribute) => say(element.getAttribute(attribute) ?? "");
  for (const element of document.querySelectorAll("[data-word]")) element.textContent = word(element, "data-word");
  for (const element of document.querySelectorAll("[data-label]")) {
    element.setAttribute("aria-label", word(element, "data-label"));
    if (element.matches("button")) element.setAttribute("title", word(element, "data-label"));
  }
  const [version] = data.versions;
  const about = version ? [versionName(version.number), localTime(version.time)] : [];
  const notes = data.notes.map(translated);
  byId("keys").textContent = data.routes.length ? say("view-page-route-keys") : say("view-page-pan-keys");
  const entitle = () => fill(byId("title"), [data.title, state.route?.name && html("span", {}, state.route.name)]);
  entitle();
  watch(["route"], entitle);
  byId("subtitle").textContent = [...about, translated(data.crs)].join(" · ");
  byId("notes").textContent = notes.join(" ") || (data.layers.length ? "" : say("view-page-empty"));
}

function startSidebar() {
  const tabs = Object.entries({ findings: data.findings !== null, legend: true, history: data.versions.length > 0 });
  /** @param {string} chosen */
  const choose = (chosen) => {
    for (const [name] of tabs) {
      byId(`${name}-tab`).ariaPressed = String(name === chosen);
      byId(name).classList.toggle("chosen", name === chosen);
    }
  };
  for (const [name, exists] of tabs) {
    byId(`${name}-tab`).hidden = byId(name).hidden = !exists;
    byId(`${name}-tab`).addEventListener("click", () => choose(name));
  }
  choose(data.findings ? "findings" : "legend");
  watch(["version"], () => state.version && choose("history"));
  watch(["finding"], () => state.finding && choose("findings"));
  document.body.classList.toggle("checked", data.findings !== null);

  /** @param {boolean} isOpen */
  const open = (isOpen) => {
    byId("menu").ariaExpanded = String(isOpen);
    document.body.classList.toggle("no-sidebar", !isOpen);
  };
  byId("menu").addEventListener("click", () => open(byId("menu").ariaExpanded !== "true"));
  open(innerWidth >= 700 || data.findings !== null);
}

/** The charts must be drawn for the paper's size before the browser lays it out, so a class switches the layout. */
function startPrinting() {
  /** @param {boolean} isOnPaper */
  const layOut = (isOnPaper) => {
    document.documentElement.classList.toggle("printing", isOnPaper);
    for (const redraw of [resizeMap, drawProfile, drawStrip, drawSection, listFindings]) redraw();
  };
  addEventListener("beforeprint", () => layOut(true));
  addEventListener("afterprint", () => layOut(false));
  byId("print").addEventListener("click", () => print());
}

wordPage();
startSidebar();
startLegend();
startMap();
startPointer();
startDock();
startProfile();
startStrip();
startSection();
startDetails();
startHistory();
startFindings();
startSearch();
startKeyboard();
chooseFirstRoute();
startPrinting();
