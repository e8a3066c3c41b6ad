// Finds and makes elements. A string among the children stays text.

import { document } from "./browser.js";

export const byId = (id) => document.getElementById(id);
export const findAll = (selector, holder = document) => [...holder.querySelectorAll(selector)];

export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

export function elementWith(tag, properties, ...children) {
  return Object.assign(element(tag, "", ...children), properties);
}

export function tableRow(cells, tag = "td") {
  return element("tr", "", ...cells.map((cell) => element(tag, "", cell)));
}

export const tableRows = (rows) => rows.map((cells) => tableRow(cells));

export function setAttributes(target, attributes) {
  for (const [name, value] of Object.entries(attributes)) target.setAttribute(name, value);
}

export function svgElement(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  setAttributes(made, attributes);
  made.append(...children);
  return made;
}
