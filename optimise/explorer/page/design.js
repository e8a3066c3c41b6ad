// The design in view: one of the answer's, or the user's own.

import { showCard } from "../../views/templates/card.js";
import { byId, element } from "../../views/templates/dom.js";
import { ask } from "./api.js";
import { chooser, textBox } from "./controls.js";
import { messagesOf, showFaults, showTrouble } from "./faults.js";
import { drawPlots } from "./plots.js";
import { currentQuestion, page, save, saved, setCurrent, setRefused } from "./state.js";
import { inWords } from "./study.js";

// `row` is a design's place among the answer's. The user's own has none.
function kindOf(row) {
  const size = page.answer.front.length;
  if (row === undefined) return "Your design";
  if (!size) return "Nothing passes. Nearest miss";
  if (row === 0) return "Best design";
  return row < size ? "On the front" : "Not on the front";
}

// A design that is checked alone comes with axes of its own, on which the names have other positions.
function markOf(ownAxes) {
  return page.answer.view.axes.map((axis, place) => {
    const { names, values: [value] } = ownAxes[place];
    if (!axis.names) return value;
    const position = axis.names.indexOf(names[value]);
    return position < 0 ? null : position;
  });
}

function drawDesignFields(design) {
  const typed = { ...design };
  const fields = Object.entries(design).map(([name, text]) => {
    function take(value) {
      typed[name] = value;
      checkDesign({ ...typed }, { keepsFields: true });
    }

    const label = `Design: ${name}`;
    const choices = page.form.about.inputs[name]?.choices;
    const control = choices?.length ? chooser(label, choices, text, take) : textBox(label, text, take);
    const field = element("label", "", name, control);
    field.dataset.field = `design.${name}`;
    return field;
  });
  byId("edit").replaceChildren(...fields);
}

async function showDesign({ card, design, mark, row, keepsFields }) {
  page.shown = { card, design, mark, question: currentQuestion() };
  byId("headline").textContent = `${kindOf(row)}: ${card.headline}`;
  showCard(card);
  if (!keepsFields) drawDesignFields(design);
  showFaults(byId("edit"), []);
  showTrouble([]);
  byId("printed-study").textContent = `The study: ${inWords(page.form.study)}.`;
  byId("back").hidden = row === 0;
  await redrawPlots();
  if (page.shown.card === card && page.isCurrent) setCurrent({ study: true, design: true });
}

// `keepsFields` leaves alone the boxes that the user is typing in.
async function checkDesign(design, { row, keepsFields = false } = {}) {
  saved.own = row === undefined ? design : null;
  save();
  if (!page.isCurrent) return;
  setCurrent({ study: true, design: false });
  const outcome = await ask("design", { ...currentQuestion(), design });
  if (!outcome) return;
  if (outcome.answer) {
    const { card, axes } = outcome.answer.view;
    await showDesign({ card, design, mark: markOf(axes), row, keepsFields });
    return;
  }
  if (!keepsFields) drawDesignFields(design);
  byId("back").hidden = false;
  showTrouble(messagesOf(showFaults(byId("edit"), outcome.faults)));
  setRefused();
}

export const chooseDesign = (row) => checkDesign(page.answer.designs[row], { row });
export const redrawPlots = () => drawPlots(chooseDesign);

// Shows a new answer's best design. If the user has their own, that stays, and is checked under the changed study.
export async function showFirstDesign() {
  const { view, designs: [best] } = page.answer;
  if (!saved.own) {
    await showDesign({ card: view.card, design: best, mark: view.axes.map((axis) => axis.values[0]), row: 0 });
    return;
  }
  const own = Object.fromEntries(Object.keys(best).map((name) => [name, saved.own[name] ?? best[name]]));
  // The new front must not wait on a design that may be refused.
  page.shown = { mark: view.axes.map(() => null) };
  await redrawPlots();
  await checkDesign(own);
}
