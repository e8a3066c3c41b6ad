// The study's fields.

import { byId, element, findAll } from "../../views/templates/dom.js";
import { textBox } from "./controls.js";
import { editorOf } from "./editors.js";
import { addMenu, fieldMenu } from "./menus.js";
import { BLOCKS, difference, doubtsOf, isDict, listOf, putValue, same } from "./study.js";

const ALWAYS_SHOWN = ["given", "require"];

const valueAtPath = (study, path) => path.split(".").reduce((part, key) => part?.[key], study);

export class StudyForm {
  // `about` is the answer to /api/study, which holds the original. `study` is edited in place.
  constructor(about, study, onChange) {
    Object.assign(this, { about, onChange });
    byId("form").onsubmit = (event) => event.preventDefault();
    this.load(study);
  }

  get changes() {
    return difference(this.about.study, this.study);
  }

  get doubts() {
    const { changes } = this;
    return ["cases", "vary"].flatMap((block) => {
      return Object.entries(changes[block] ?? {}).flatMap(([name, value]) => doubtsOf(`${block}.${name}`, value));
    });
  }

  load(study) {
    this.study = study;
    this.draw();
    this.markChanges();
  }

  set(block, name, value) {
    putValue(this.study, block, name, value);
    this.changed();
  }

  // For when fields have come or gone. `focus` is the path of the one to type in next.
  redraw(focus) {
    this.draw();
    const field = findAll(".field", byId("form")).find((each) => each.dataset.field === focus);
    if (field) findAll("input", field).at(-1)?.focus();
    this.changed();
  }

  changed() {
    this.markChanges();
    this.onChange();
  }

  markChanges() {
    for (const field of findAll(".field", byId("form"))) {
      const path = field.dataset.field;
      field.classList.toggle("changed", !same(valueAtPath(this.study, path), valueAtPath(this.about.study, path)));
    }
  }

  draw() {
    const isShown = (block) => this.study[block] || this.about.study[block] || ALWAYS_SHOWN.includes(block);
    const blocks = Object.keys(BLOCKS).filter(isShown).map((block) => this.block(block));
    const heading = element("div", "", element("h3", "", "Objectives"));
    const objectives = element("div", "block", heading, this.goal("minimise"), this.goal("maximise"));
    byId("form").replaceChildren(...blocks, objectives);
  }

  goal(key) {
    const take = (text) => {
      const names = listOf(text);
      if (names.length) this.study[key] = names;
      else delete this.study[key];
      this.changed();
    };
    const box = textBox(key, (this.study[key] ?? []).join(", "), take, this.about.examples[key]);
    const field = this.field(key, key, box);
    field.classList.add("long");
    return field;
  }

  block(block) {
    const heading = element("div", "", element("h3", "", BLOCKS[block]));
    if (block !== "define") heading.append(addMenu(this, block));
    const made = element("div", "block", heading);
    made.dataset.field = block;
    for (const [name, value] of Object.entries(this.study[block] ?? {})) {
      const field = this.field(`${block}.${name}`, name, editorOf(this, block, name, value));
      const isLong = block === "define" || isDict(value) || (Array.isArray(value) && value.length > 1);
      field.classList.toggle("long", isLong);
      field.append(fieldMenu(this, block, name));
      made.append(field);
    }
    return made;
  }

  field(path, name, editor) {
    const { inputs, quantities, catalogues } = this.about;
    const label = element("span", "", name, element("small", "soft", inputs[name]?.per ?? ""));
    label.title = inputs[name]?.meaning ?? quantities[name] ?? catalogues[name] ?? "";
    editor.classList.add("value");
    const made = element("div", "field", label, editor);
    made.dataset.field = path;
    return made;
  }
}
