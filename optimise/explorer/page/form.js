// The study's fields. Values stay text, and only the server reads them.

const BLOCKS = { given: "Fixed", cases: "Cases", vary: "Varied", require: "Required", define: "Defined", baseline: "Baseline" };
const isDict = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
const isRows = (value) => Array.isArray(value) && isDict(value[0]);
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
// A comma between two digits belongs to its number.
const listOf = (text) => text.split(/;|,(?!\d)|(?<!\d),/).map((part) => part.trim()).filter(Boolean);

// With no other separator to go by, that comma might be one.
function doubtsOf(field, list) {
  if (!Array.isArray(list) || list.length !== 1 || !/\d,\d/.test(list[0])) return [];
  return [{ field, message: `"${list[0]}" could be one value or several. Put a space after a comma between values, and give each its unit. Write one value with no comma.` }];
}

// The merge patch that turns one study into another.
function difference(from, to) {
  const changes = {};
  for (const key of Object.keys(from)) if (!(key in to)) changes[key] = null;
  for (const [key, value] of Object.entries(to)) {
    if (!same(from[key], value)) changes[key] = isDict(from[key]) && isDict(value) ? difference(from[key], value) : value;
  }
  return changes;
}

// Typing is taken after a pause, and Enter or leaving the box at once.
function textBox(label, text, take, placeholder = "") {
  const box = Object.assign(element("input", ""), { value: text, placeholder, ariaLabel: label });
  let timer, taken = text;
  const commit = () => {
    clearTimeout(timer);
    if (box.value !== taken) take((taken = box.value));
  };
  box.oninput = () => { clearTimeout(timer); timer = setTimeout(commit, 700); };
  box.onchange = commit;
  return box;
}

function chooser(label, options, chosen, take) {
  const select = Object.assign(element("select", ""), { ariaLabel: label });
  select.append(...options.map((option) => (Array.isArray(option) ? new Option(...option) : new Option(option, option))));
  select.value = chosen;
  select.onchange = () => take(select.value);
  return select;
}

class StudyForm {
  constructor(about, study, onChange) {
    Object.assign(this, { about, study, onChange });
    byId("form").onsubmit = (event) => event.preventDefault();
    this.draw();
  }

  get changes() {
    return difference(this.about.study, this.study);
  }

  get doubts() {
    const { changes } = this;
    return ["cases", "vary"].flatMap((block) => Object.entries(changes[block] ?? {}).flatMap(([name, value]) => doubtsOf(`${block}.${name}`, value)));
  }

  set(block, name, value) {
    if (value === undefined) delete this.study[block][name];
    else (this.study[block] ??= {})[name] = value;
    if (!Object.keys(this.study[block]).length) delete this.study[block];
    this.changed();
  }

  changed() {
    this.mark();
    this.onChange();
  }

  mark() {
    for (const field of byId("form").querySelectorAll(".field")) {
      const at = (study) => field.dataset.field.split(".").reduce((part, key) => part?.[key], study);
      field.classList.toggle("changed", !same(at(this.study), at(this.about.study)));
    }
  }

  draw() {
    const blocks = Object.keys(BLOCKS).filter((block) => this.study[block] || this.about.study[block] || ["given", "require"].includes(block));
    const goals = ["minimise", "maximise"].map((key) => this.field(key, key, textBox(key, (this.study[key] ?? []).join(", "), (text) => {
      if (listOf(text).length) this.study[key] = listOf(text);
      else delete this.study[key];
      this.changed();
    }, key === "minimise" ? "steel, cost, carbon" : "")));
    for (const goal of goals) goal.classList.add("long");
    byId("form").replaceChildren(...blocks.map((block) => this.block(block)), element("div", "block", element("div", "", element("h3", "", "Objectives")), ...goals));
  }

  block(block) {
    const heading = element("div", "", element("h3", "", BLOCKS[block]));
    if (block !== "define") heading.append(this.adder(block));
    const fields = Object.entries(this.study[block] ?? {}).map(([name, value]) => {
      const field = this.field(`${block}.${name}`, name, this.editor(block, name, value), this.menu(block, name));
      field.classList.toggle("long", block === "define" || isDict(value) || (Array.isArray(value) && value.length > 1));
      return field;
    });
    const made = element("div", "block", heading, ...fields);
    made.dataset.field = block;
    return made;
  }

  field(path, name, editor, ...more) {
    const { inputs, quantities, catalogues } = this.about;
    const label = Object.assign(element("span", "", name, element("small", "soft", inputs[name]?.per ?? "")), { title: inputs[name]?.meaning ?? quantities[name] ?? catalogues[name] ?? "" });
    editor.classList.add("value");
    const made = element("div", "field", label, editor, ...more);
    made.dataset.field = path;
    return made;
  }

  editor(block, name, value) {
    const take = (taken) => this.set(block, name, taken), input = this.about.inputs[name];
    if (isDict(value)) {
      const keys = block === "require" ? ["min", "max"] : ["from", "to", "step"];
      return element("div", "parts", ...keys.flatMap((key) => [key === "from" ? "" : key, textBox(`${name} ${key}`, value[key] ?? "", (text) => {
        const { [key]: _, ...others } = this.study[block][name];
        take(text.trim() ? { ...this.study[block][name], [key]: text } : others);
      })]));
    }
    if (isRows(value) || (Array.isArray(value) && isRows(this.about.study[block]?.[name]))) return this.rows(block, name, value);
    if (Array.isArray(value)) return textBox(name, value.join(", "), (text) => take(listOf(text)), input?.choices.join(", "));
    return input?.choices.length && block !== "define" ? chooser(name, input.choices, value, take) : textBox(name, value, take, input?.unit);
  }

  // A table's rows are ticked. Its only row may be changed for another stock name.
  rows(block, name, value) {
    const all = ["given", "cases", "vary", "baseline"].map((key) => this.about.study[key]?.[name]).filter(isRows).sort((a, b) => b.length - a.length)[0] ?? value;
    if (block === "given" || block === "baseline") {
      return textBox(name, value[0].name, (text) => {
        const own = [...value, ...all].find((row) => row.name === text.trim());
        this.set(block, name, own ? [own] : text);
      });
    }
    const summary = element("summary", ""), count = (rows) => { summary.textContent = `${rows.length} of ${all.length}`; };
    const ticks = all.map((row) => Object.assign(element("input", ""), { type: "checkbox", checked: value.some((kept) => kept.name === row.name) }));
    const take = () => {
      const kept = all.filter((_, place) => ticks[place].checked);
      count(kept);
      this.set(block, name, kept);
    };
    const filter = textBox(`Keep the rows of ${name} that match`, "", (text) => {
      const words = listOf(text.toLowerCase());
      all.forEach((row, place) => { ticks[place].checked = !words.length || words.some((word) => row.name.toLowerCase().includes(word)); });
      take();
    }, "keep names that hold…");
    for (const tick of ticks) tick.onchange = take;
    count(value);
    return element("details", "", summary, filter, element("div", "rows", ...all.map((row, place) => element("label", "", ticks[place], ` ${row.name}`))));
  }

  menu(block, name) {
    const options = [["⋯", ""]], input = this.about.inputs[name];
    if (["given", "cases", "vary"].includes(block)) {
      options.push(["Fix it", "given one"], ["Vary it over a list", "vary list"], ["Make a case of each of a list", "cases list"]);
      if (input && !input.choices.length) options.push(["Vary it over a range", "vary range"], ["Make a case of each of a range", "cases range"]);
    }
    const menu = chooser(`Change how ${name} is set`, [...options, ["Remove it", "remove"]], "", (choice) => {
      const [to, form] = choice.split(" "), value = this.study[block][name];
      const values = isDict(value) ? [value.from ?? "", value.to ?? ""] : [value].flat();
      const range = isDict(value) ? value : { from: values[0], to: values.at(-1) };
      const made = { one: isRows(values) ? values.slice(0, 1) : values[0] ?? "", list: values, range }[form];
      if (to !== block) delete this.study[block][name];
      if (form) (this.study[to] ??= {})[name] = made;
      if (!Object.keys(this.study[block]).length) delete this.study[block];
      this.redraw(form && `${to}.${name}`);
    });
    menu.classList.add("more");
    return menu;
  }

  adder(block) {
    const { inputs, catalogues, quantities } = this.about;
    const taken = (block === "require" || block === "baseline" ? [block] : ["given", "cases", "vary", "define"]).flatMap((key) => Object.keys(this.study[key] ?? {}));
    const names = Object.keys(block === "require" ? quantities : { ...catalogues, ...inputs }).filter((name) => !taken.includes(name)).sort();
    const adder = chooser(`Add to ${BLOCKS[block]}`, [["Add…", ""], ...names], "", (name) => {
      const text = inputs[name]?.default ?? inputs[name]?.choices[0] ?? "";
      (this.study[block] ??= {})[name] = { require: {}, given: text, baseline: text }[block] ?? listOf(text);
      this.redraw(`${block}.${name}`);
    });
    adder.classList.add("add");
    return adder;
  }

  redraw(focus) {
    this.draw();
    const field = [...byId("form").querySelectorAll(".field")].find((each) => each.dataset.field === focus);
    [...(field?.querySelectorAll("input") ?? [])].at(-1)?.focus();
    this.changed();
  }
}
