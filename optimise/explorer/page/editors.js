// The control for each kind of value in a StudyForm.

import { element, elementWith } from "../../views/templates/dom.js";
import { chooser, textBox } from "./controls.js";
import { INPUT_BLOCKS, isDict, isRows, listOf } from "./study.js";

// A range, or the limits of a requirement.
function partsEditor(form, block, name, value) {
  function take(key, text) {
    const parts = { ...form.study[block][name], [key]: text };
    if (!text.trim()) delete parts[key];
    form.set(block, name, parts);
  }

  const editor = element("div", "parts");
  for (const key of block === "require" ? ["min", "max"] : ["from", "to", "step"]) {
    if (key !== "from") editor.append(key);
    editor.append(textBox(`${name} ${key}`, value[key] ?? "", (text) => take(key, text)));
  }
  return editor;
}

// A table's only row may be changed for another of its own, or for a stock name.
function rowEditor(name, value, allRows, take) {
  return textBox(name, value[0].name, (text) => {
    const own = [...value, ...allRows].find((row) => row.name === text.trim());
    take(own ? [own] : text);
  });
}

function ticksEditor(name, value, allRows, take) {
  const summary = element("summary", "");
  const ticks = allRows.map((row) => {
    const checked = value.some((kept) => kept.name === row.name);
    return elementWith("input", { type: "checkbox", checked, onchange: takeTicked });
  });

  function showCount(rows) {
    summary.textContent = `${rows.length} of ${allRows.length}`;
  }

  function takeTicked() {
    const kept = allRows.filter((_, place) => ticks[place].checked);
    showCount(kept);
    take(kept);
  }

  function tickMatches(text) {
    const words = listOf(text.toLowerCase());
    allRows.forEach((row, place) => {
      ticks[place].checked = !words.length || words.some((word) => row.name.toLowerCase().includes(word));
    });
    takeTicked();
  }

  showCount(value);
  const filter = textBox(`Keep the rows of ${name} that match`, "", tickMatches, "keep names that hold…");
  const labels = allRows.map((row, place) => element("label", "", ticks[place], ` ${row.name}`));
  return element("details", "", summary, filter, element("div", "rows", ...labels));
}

function longestTable(study, name) {
  const tables = [...INPUT_BLOCKS, "baseline"].map((block) => study[block]?.[name]).filter(isRows);
  return tables.sort((a, b) => b.length - a.length)[0];
}

export function editorOf(form, block, name, value) {
  const { study: original, inputs } = form.about;
  const input = inputs[name];
  const take = (taken) => form.set(block, name, taken);
  if (isDict(value)) return partsEditor(form, block, name, value);
  if (isRows(value) || (Array.isArray(value) && isRows(original[block]?.[name]))) {
    const tableEditor = block === "given" || block === "baseline" ? rowEditor : ticksEditor;
    return tableEditor(name, value, longestTable(original, name) ?? value, take);
  }
  if (Array.isArray(value)) {
    return textBox(name, value.join(", "), (text) => take(listOf(text)), input?.choices.join(", "));
  }
  if (input?.choices.length && block !== "define") return chooser(name, input.choices, value, take);
  return textBox(name, value, take, input?.unit);
}
