// Solves the study as it stands, and brings every part of the page into step with the answer.

import { byId } from "../../views/templates/dom.js";
import { ask, forget } from "./api.js";
import { caseAxes, caseNumber, drawCases } from "./cases.js";
import { showFirstDesign } from "./design.js";
import { messagesOf, showFaults, showTrouble } from "./faults.js";
import { fillMap, fillMapChoosers } from "./map.js";
import { currentQuestion, page, save, saved, setCurrent, setRefused } from "./state.js";
import { INPUT_BLOCKS, isRows, putValue, removeValue, same } from "./study.js";
import { filledTabs, selectTab } from "./tabs.js";
import { fillWhy } from "./why.js";

const AT_FAULT = "The study has a fault, marked beside its field. " +
  "Until it is mended, what is shown below is out of date.";
const UNMOVED = " The best design is the same as before this change.";

let answeredChanges; // those that `page.answer` is to

function askForFront() {
  const { doubts } = page.form;
  if (!doubts.length) return ask("front", currentQuestion());
  forget("front");
  return { faults: doubts };
}

function showStudyFaults(faults = []) {
  const messages = messagesOf(showFaults(byId("form"), faults));
  if (messages.length < faults.length) messages.push(AT_FAULT);
  showTrouble(messages);
}

function takeAnswer(answer) {
  const before = page.answer;
  const { changes } = currentQuestion();
  const hasSameBest = answer.front.length && before?.front.length && same(before.designs[0], answer.designs[0]);
  const isUnmoved = hasSameBest && !same(changes, answeredChanges);
  answeredChanges = changes;
  Object.assign(page, { answer, before, isCurrent: true });
  byId("proof").textContent = answer.view.proof + (isUnmoved ? UNMOVED : "");
  byId("proof").className = answer.proved ? "" : "warn";
}

export async function solve() {
  save();
  setCurrent({ study: false, design: false });
  forget("design", "map", "why");
  filledTabs.clear();
  const outcome = await askForFront();
  if (!outcome) return;
  if (outcome.faults?.[0].field === "case") {
    // The change has taken away the case in view.
    saved.case = 0;
    await solve();
    return;
  }
  showStudyFaults(outcome.faults);
  if (outcome.faults) {
    setRefused();
    return;
  }
  takeAnswer(outcome.answer);
  drawCases(solve);
  fillMapChoosers();
  await showFirstDesign();
  showTab(page.tab);
}

// Puts another study in the form, with a design to check under it if one is given.
export function restore(study, design) {
  page.form.load(structuredClone(study));
  saved.own = design;
  solve();
}

function fixInput(study, name, text) {
  const table = INPUT_BLOCKS.map((block) => study[block]?.[name]).find(isRows);
  const row = table?.find((each) => each.name === text);
  removeValue(study, "cases", name);
  removeValue(study, "vary", name);
  putValue(study, "given", name, row ? [row] : text);
}

// Fixes the study at a cell of the map, and stays with the case in view on any other axis.
function adoptCell(values) {
  const study = structuredClone(page.form.study);
  for (const [name, text] of Object.entries(values)) fixInput(study, name, text);
  saved.case = caseNumber(caseAxes().filter((axis) => !(axis.name in values)));
  showTab("front");
  restore(study);
}

export const solveMap = () => fillMap(adoptCell);

export function showTab(name) {
  selectTab(name);
  if (!page.isCurrent || filledTabs.has(name)) return;
  if (name === "map") solveMap();
  if (name === "why") fillWhy();
}
