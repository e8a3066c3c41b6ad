// Boxes to type in and lists to choose from. Each calls `take` with its new value.

import { Option } from "../../views/templates/browser.js";
import { elementWith } from "../../views/templates/dom.js";

const PAUSE = 700; // ms

// Typing is taken after a pause, and Enter or leaving the box at once.
export function textBox(label, text, take, placeholder = "") {
  const box = elementWith("input", { value: text, placeholder, ariaLabel: label });
  let taken = text;
  let timer;

  function commit() {
    clearTimeout(timer);
    if (box.value === taken) return;
    taken = box.value;
    take(taken);
  }

  box.oninput = () => {
    clearTimeout(timer);
    timer = setTimeout(commit, PAUSE);
  };
  box.onchange = commit;
  return box;
}

// An option is its text, or its text and its value.
export function chooser(label, options, chosen, take) {
  const pairs = options.map((option) => (Array.isArray(option) ? option : [option, option]));
  const select = elementWith("select", { ariaLabel: label }, ...pairs.map(([text, value]) => new Option(text, value)));
  select.value = chosen;
  select.onchange = () => take(select.value);
  return select;
}
