// The Map tab: the best design over two inputs.

import { Option } from "../../views/templates/browser.js";
import { byId, element, elementWith, tableRow } from "../../views/templates/dom.js";
import { colourOf, COLOURS } from "../../views/templates/styles.js";
import { forget } from "./api.js";
import { showFaults } from "./faults.js";
import { page } from "./state.js";
import { doubtsOf, listOf, namesIn } from "./study.js";
import { fillTab } from "./tabs.js";

export const SIDES = ["across", "up"];
const HATCHED = `repeating-linear-gradient(135deg, ${COLOURS.white} 0 4px, ${COLOURS.pale_grey} 4px 6px)`;

const tint = (limit) => `${colourOf(limit)}66`;
const hasDesign = (cell) => cell.best !== null;

// The server's choice, with another of the `free` inputs in place of any that is not among them.
function firstSides(usual, free) {
  const up = free.includes(usual.up) ? usual.up : free.find((name) => name !== usual.across);
  const across = free.includes(usual.across) ? usual.across : free.find((name) => name !== up);
  return { across, up };
}

export function fillMapChoosers() {
  const { study, about } = page.form;
  const own = namesIn(study, ["cases", "given", "vary"]);
  const names = [...new Set([...own, ...Object.keys(about.inputs).sort()])];
  const first = firstSides(about.map_sides, own.filter((name) => !study.maximise?.includes(name)));
  for (const side of SIDES) {
    const select = byId(`map-${side}`);
    const chosen = names.includes(select.value) ? select.value : first[side];
    select.replaceChildren(...names.map((name) => new Option(name, name)));
    select.value = chosen;
  }
}

function askedSide(side) {
  const input = byId(`map-${side}`).value;
  const values = listOf(byId(`map-${side}-values`).value);
  return values.length ? { input, values } : input;
}

function pairsInWords(values) {
  return Object.entries(values).map((pair) => pair.join(" ")).join(", ");
}

function outcomeInWords(cell) {
  if (!hasDesign(cell)) return `the nearest miss fails ${cell.note}.`;
  return `${pairsInWords(cell.design)}. Nearest its limit: ${cell.governing}.`;
}

// `values` are those of the two inputs at this cell.
function mapCell(cell, values, detail, adopt) {
  const text = hasDesign(cell) ? cell.text : "none";
  const made = element("td", "", cell.proved ? text : `${text} ?`);
  made.title = `${pairsInWords(values)}: ${outcomeInWords(cell)}`;
  made.style.background = hasDesign(cell) ? tint(cell.governing) : HATCHED;
  made.tabIndex = 0;
  made.onfocus = () => {
    const properties = { className: "screen-only", onclick: () => adopt(values) };
    detail.className = "";
    detail.replaceChildren(`${made.title} `, elementWith("button", properties, "Fix the study here, and show it"));
  };
  return made;
}

function mapTable({ across, up, cells }, detail, adopt) {
  const rows = cells.map((row, upward) => {
    const made = row.map((cell, along) => {
      const values = { [across.input]: across.values[along], [up.input]: up.values[upward] };
      return mapCell(cell, values, detail, adopt);
    });
    return element("tr", "", element("th", "", up.values[upward]), ...made);
  });
  const foot = tableRow([`${up.input} ↑\n${across.input} →`, ...across.values], "th");
  return element("table", "", ...rows.reverse(), foot);
}

function mapLegend({ cells }) {
  const limits = new Set(cells.flat().filter(hasDesign).map((cell) => cell.governing));
  const swatches = [...limits].map((limit) => {
    const swatch = element("span", "swatch", limit);
    swatch.style.background = tint(limit);
    return swatch;
  });
  return element("p", "", ...swatches);
}

function mapNotes({ across, up, proved }) {
  const proof = proved ? "Every cell is proved." : "A cell marked ? is the best found, and is not proved.";
  const cautions = Object.entries(page.form.about.map_notes)
    .filter(([input]) => input === across.input || input === up.input)
    .map(([, note]) => note);
  return element("p", "soft", [proof, ...cautions].join(" "));
}

function drawMap(map, adopt) {
  const heading = element("h3", "", `The best ${map.title}, coloured by what is nearest its limit`);
  const detail = element("p", "soft", "Choose a cell to see its design.");
  const table = element("div", "scroll", mapTable(map, detail, adopt));
  byId("map").replaceChildren(heading, table, mapLegend(map), mapNotes(map), detail);
}

// `adopt` is called with a cell's values, by input, to fix the study there.
export async function fillMap(adopt) {
  if (!page.isCurrent) return;
  const sides = { across: askedSide("across"), up: askedSide("up") };
  const doubts = SIDES.flatMap((side) => doubtsOf(side, sides[side].values));
  if (doubts.length) {
    forget("map");
    byId("map").replaceChildren();
    showFaults(byId("view-map"), doubts);
    return;
  }
  await fillTab("map", sides, (map) => drawMap(map, adopt));
}
