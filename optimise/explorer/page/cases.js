// The case in view. Its number counts through the axes of the cases, the last changing fastest.

import { byId, element } from "../../views/templates/dom.js";
import { chooser } from "./controls.js";
import { page, saved } from "./state.js";

// Each axis, with the `position` of the case in view on it.
export function caseAxes() {
  const axes = [];
  let rest = saved.case;
  for (const axis of page.answer.view.cases.toReversed()) {
    axes.unshift({ ...axis, position: rest % axis.values.length });
    rest = Math.floor(rest / axis.values.length);
  }
  return axes;
}

export const caseNumber = (axes) => axes.reduce((number, axis) => number * axis.values.length + axis.position, 0);

export function drawCases(onChange) {
  const axes = caseAxes();
  const labels = axes.map((axis) => {
    const options = axis.values.map((text, position) => [text, position]);
    const select = chooser(`Case: ${axis.name}`, options, axis.position, (position) => {
      axis.position = Number(position);
      saved.case = caseNumber(axes);
      onChange();
    });
    return element("label", "", `${axis.name} `, select);
  });
  byId("cases").replaceChildren(...labels);
}
