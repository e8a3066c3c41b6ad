// The menus that add a field to a StudyForm, move it to another block, or remove it.

import { chooser } from "./controls.js";
import { BLOCKS, INPUT_BLOCKS, isDict, isRows, listOf, namesIn, putValue, removeValue } from "./study.js";

// An option's value is the block to move to, and the shape to take there.
const MOVES = [
  ["Fix it", "given one"],
  ["Vary it over a list", "vary list"],
  ["Make a case of each of a list", "cases list"],
];
const MOVES_OF_NUMBERS = [
  ["Vary it over a range", "vary range"],
  ["Make a case of each of a range", "cases range"],
];

function reshaped(value, shape) {
  const values = isDict(value) ? [value.from ?? "", value.to ?? ""] : [value].flat();
  if (shape === "list") return values;
  if (shape === "range") return isDict(value) ? value : { from: values[0], to: values.at(-1) };
  return isRows(values) ? values.slice(0, 1) : values[0] ?? "";
}

function moveField(form, block, name, choice) {
  const [to, shape] = choice.split(" ");
  if (shape) putValue(form.study, to, name, reshaped(form.study[block][name], shape));
  if (to !== block) removeValue(form.study, block, name);
  form.redraw(shape && `${to}.${name}`);
}

export function fieldMenu(form, block, name) {
  const input = form.about.inputs[name];
  const options = [["⋯", ""]];
  if (INPUT_BLOCKS.includes(block)) {
    options.push(...MOVES);
    if (input && !input.choices.length) options.push(...MOVES_OF_NUMBERS);
  }
  options.push(["Remove it", "remove"]);
  const menu = chooser(`Change how ${name} is set`, options, "", (choice) => moveField(form, block, name, choice));
  menu.classList.add("more");
  return menu;
}

function namesToAdd(form, block) {
  const { inputs, catalogues, quantities } = form.about;
  const standsApart = block === "require" || block === "baseline";
  const taken = namesIn(form.study, standsApart ? [block] : [...INPUT_BLOCKS, "define"]);
  const known = block === "require" ? quantities : { ...catalogues, ...inputs };
  return Object.keys(known).filter((name) => !taken.includes(name)).sort();
}

function firstValue(block, input) {
  if (block === "require") return {};
  const text = input?.default ?? input?.choices[0] ?? "";
  return block === "given" || block === "baseline" ? text : listOf(text);
}

export function addMenu(form, block) {
  const menu = chooser(`Add to ${BLOCKS[block]}`, [["Add…", ""], ...namesToAdd(form, block)], "", (name) => {
    putValue(form.study, block, name, firstValue(block, form.about.inputs[name]));
    form.redraw(`${block}.${name}`);
  });
  menu.classList.add("add");
  return menu;
}
