// What the page holds, and whether what it shows still answers the study.

import { document } from "../../views/templates/browser.js";
import { byId, findAll } from "../../views/templates/dom.js";
import { TOKEN } from "./api.js";

// This survives a reload, along with the form's study.
export const saved = {
  case: 0,
  units: "si",
  pins: [],
  project: "",
  own: null, // the design that the user typed, if it is the one in view
};

export const page = {
  form: null,
  answer: null, // to /api/front
  before: null, // the answer before that
  shown: null, // the design in view: its card, its values, its mark on each axis, and the question that it answers
  tab: "front",
  isCurrent: false, // whether `answer` is to the study as it stands
};

const OF_THE_ANSWER = "#headline, #verdict, #edit, #reasons, #design > *, #warnings, #curves, " +
  "[role=tabpanel]:not(#view-pins)";
const NEEDS_NO_DESIGN = ["study", "workbook"];

// Returns the study to start from.
export function loadSaved(about) {
  const { study, ...rest } = JSON.parse(sessionStorage.getItem(TOKEN) ?? "{}");
  Object.assign(saved, { units: about.units }, rest);
  return study ?? structuredClone(about.study);
}

export function save() {
  try {
    sessionStorage.setItem(TOKEN, JSON.stringify({ ...saved, study: page.form.study }));
  } catch {
    // A full store only means that a reload starts afresh.
  }
}

export function currentQuestion() {
  return { changes: structuredClone(page.form.changes), case: saved.case, units: saved.units };
}

// Dims and disables whatever is out of date.
export function setCurrent({ study, design }) {
  page.isCurrent = study;
  byId("answer").classList.toggle("outdated-design", study && !design);
  for (const part of findAll(OF_THE_ANSWER, byId("answer"))) part.classList.toggle("outdated", !study);
  for (const button of findAll("[data-download], #print, #pin")) {
    button.disabled = !study || !(design || NEEDS_NO_DESIGN.includes(button.dataset.download));
  }
  document.body.dataset.state = study && design ? "ready" : "waiting";
}

export function setRefused() {
  document.body.dataset.state = "refused";
}
