// The colours and series styles of every plot. Python reads the same table, through views/styles.py.

import styleTable from "./styles.json" with { type: "json" };

export const COLOURS = styleTable.colours;

// The table gives each style's colour by name.
const withColour = (key, value) => (key === "color" ? COLOURS[value] : value);
export const STYLES = JSON.parse(JSON.stringify(styleTable), withColour);

export const PALETTE = STYLES.palette.map((name) => COLOURS[name]);
export const LONG_PALETTE = [...PALETTE, ...STYLES.after_palette.map((name) => COLOURS[name])];

const limitColours = new Map();

// A limit takes the next free colour, and keeps it for as long as the page is open.
export function colourOf(limit) {
  if (!limitColours.has(limit)) limitColours.set(limit, PALETTE[limitColours.size] ?? COLOURS.grey);
  return limitColours.get(limit);
}
