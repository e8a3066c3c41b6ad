// A study as text, lists and dicts. Values stay text, and only the server reads them.

export const BLOCKS = {
  given: "Fixed",
  cases: "Cases",
  vary: "Varied",
  require: "Required",
  define: "Defined",
  baseline: "Baseline",
};
export const INPUT_BLOCKS = ["given", "cases", "vary"];

export const isDict = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
export const isRows = (value) => Array.isArray(value) && isDict(value[0]);
export const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
export const namesIn = (study, blocks) => blocks.flatMap((block) => Object.keys(study[block] ?? {}));

export function putValue(study, block, name, value) {
  study[block] ??= {};
  study[block][name] = value;
}

// A block goes with its last value.
export function removeValue(study, block, name) {
  if (!study[block]) return;
  delete study[block][name];
  if (!Object.keys(study[block]).length) delete study[block];
}

// A comma between two digits belongs to its number.
export function listOf(text) {
  return text.split(/;|,(?!\d)|(?<!\d),/).map((part) => part.trim()).filter(Boolean);
}

// With no other separator to go by, that comma might be one.
export function doubtsOf(field, list) {
  if (!Array.isArray(list) || list.length !== 1 || !/\d,\d/.test(list[0])) return [];
  const advice = "Put a space after a comma between values, and give each its unit. Write one value with no comma.";
  return [{ field, message: `"${list[0]}" could be one value or several. ${advice}` }];
}

// The merge patch that turns one study into another.
export function difference(from, to) {
  const changes = {};
  for (const key of Object.keys(from)) {
    if (!(key in to)) changes[key] = null;
  }
  for (const [key, value] of Object.entries(to)) {
    if (same(from[key], value)) continue;
    changes[key] = isDict(from[key]) && isDict(value) ? difference(from[key], value) : value;
  }
  return changes;
}

function phrasesOf(value, path) {
  if (isDict(value)) return Object.entries(value).flatMap(([key, part]) => phrasesOf(part, [...path, key]));
  const name = (path.length > 1 ? path.slice(1) : path).join(" ");
  if (value === null) return [`${name} not ${BLOCKS[path[0]]?.toLowerCase() ?? "set"}`];
  if (isRows(value)) return [`${name} ${value.length} rows`];
  return [`${name} ${[value].flat().join(", ")}`];
}

// Of a study, or of the changes to one.
export const inWords = (study) => phrasesOf(study, []).join("; ");
