// The fields, as the server describes them, and what it says beside each.

import { showClauses, showFault } from "./amend.js";
import { Live } from "./api.js";
import { byId, el, fill } from "./dom.js";
import { findKind } from "./library.js";
import { showPins } from "./pins.js";
import { entry, navigate, setEntry, state, subscribe } from "./state.js";
import { isShown } from "./tabs.js";

// Beside a table the fields hold what its rows share. Only these are the single member's too.
const SHARED = ["loads", "load_factor", "waive"];

const rows = new Map();
const openGroups = new Map();
let groups = [];
let examples = [];
let notes = {};
let builtKind = "";
let isForRows = false;

const groupFor = (key) => (isForRows && !SHARED.includes(key) ? "rows" : "case");
const textOf = (key) => entry(key, groupFor(key));

const form = new Live("form", byId("load-fault"), {
  question() {
    const { kind, amendment, units } = state;
    // Until a code is ticked, the leading one lends its fields.
    const leading = findKind(kind)?.provisions.slice(0, 1).map(({ id }) => id);
    const provisions = state.provisions.length ? state.provisions : leading;
    return kind && provisions && { provisions, amendment, units };
  },
  show(answer) {
    showExamples(answer.examples);
    showClauses(answer.clauses);
    showPins(answer.pins);
    showFault(answer.fault);
    if (JSON.stringify(answer.groups) === JSON.stringify(groups)) return;
    groups = answer.groups;
    build();
  },
  // The verdicts give the same reason, where there is room for it.
  refuse() {
    showFault(null);
    byId("fields").dataset.empty = "";
  },
});

subscribe((isNew) => {
  if (state.kind !== builtKind) {
    [groups, notes, builtKind] = [[], {}, state.kind];
    form.forget();
  }
  byId("fields").dataset.empty = "Reading the inputs…";
  const wasForRows = isForRows;
  isForRows = isShown("table");
  byId("for-rows").hidden = !isForRows;
  byId("examples").parentElement.hidden = isForRows;
  if (isNew || isForRows !== wasForRows) build();
});

function build() {
  const known = new Set(groups.flatMap((group) => group.fields.map((field) => field.key)));
  // A name that no provision knows stays in sight, with its error, until it is emptied.
  const given = Object.keys(isForRows ? state.rows : state.case);
  const strays = given.filter((key) => !known.has(key) && groups.length);
  const fields = strays.map((key) => ({ key, title: key, note: "Empty this field to drop it." }));
  const all = [{ title: "Unknown to these provisions", open: true, fields }, ...groups];
  const focused = document.activeElement.closest("#fields") && document.activeElement.name;
  rows.clear();
  fill(byId("fields"), all.filter((group) => group.fields.length).map(groupOf));
  showNotes(notes);
  rows.get(focused)?.control.focus();
}

function groupOf({ title, open, fields }) {
  const isOpen = openGroups.get(title) ?? open;
  const ontoggle = ({ target }) => openGroups.set(title, target.open);
  return el("details", { open: isOpen, ontoggle }, el("summary", {}, title), fields.map(rowOf));
}

function rowOf(field) {
  const { key, title } = field;
  const id = `field-${rows.size}`;
  const hint = field.default ? `default: ${field.default}` : (field.example ?? "");
  const control = field.choices?.length ? choiceOf(field) : el("input");
  Object.assign(control, { id, name: key, value: textOf(key) });
  control.setAttribute("aria-describedby", `${id}-message ${id}-help`);
  control.oninput = () => setEntry(groupFor(key), key, control.value);
  control.onfocus = () => fill(byId("help"), field.note);
  control.onblur = () => fill(byId("help"));
  const options = field.suggestions?.map((value) => el("option", { value }));
  if (options) control.setAttribute("list", `${id}-list`);
  const read = el("span.read");
  const message = el("p.message", { id: `${id}-message` });
  const name = title.toLowerCase() !== key.toLowerCase() && [" ", el("code", {}, key)];
  const row = el(
    options ? "div.field.wide" : "div.field",
    {},
    el("label", { for: id }, title, name),
    el("div.control", {}, control, read, options && el("datalist", { id: `${id}-list` }, options)),
    message,
    el("p", { id: `${id}-help`, hidden: true }, field.note),
  );
  rows.set(key, { row, control, read, message, hint, title });
  return row;
}

function choiceOf({ key, choices, default: usual }) {
  // A file may spell a choice in its own way, and the engine is the judge of that.
  const values = new Set([...choices, textOf(key)].filter(Boolean));
  const options = [...values].map((value) => el("option", { value }, value));
  const unset = el("option", { value: "" }, usual ? `${usual} (default)` : "not stated");
  return el("select", {}, unset, options);
}

export function showNotes(given) {
  notes = given;
  for (const [key, { row, control, read, message, hint }] of rows) {
    const note = Object.hasOwn(notes, key) && !isForRows ? notes[key] : {};
    row.classList.toggle("wrong", "error" in note);
    row.classList.toggle("needed", "needed" in note);
    row.classList.toggle("from-catalog", "catalog" in note);
    control.ariaInvalid = String("error" in note);
    control.ariaRequired = String("needed" in note);
    control.placeholder = note.catalog ?? hint;
    read.textContent = note.read && control.value.length < 10 ? `= ${note.read}` : "";
    message.textContent = note.error ?? note.needed ?? note.caution ?? "";
    if ("error" in note || "needed" in note) row.parentElement.open = true;
  }
  for (const link of document.querySelectorAll("[data-field]")) nameField(link);
}

function nameField(link) {
  const key = link.dataset.field;
  const title = rows.get(key)?.title ?? key;
  return fill(link, title !== key && `${title} `, el("code", {}, key));
}

/** A button that leads to a field. Its title may arrive after it. */
export function linkToField(key) {
  const onclick = () => rows.get(key)?.control.focus();
  return nameField(el("button.link", { "data-field": key, onclick }));
}

function showExamples(provisions) {
  examples = [];
  const option = (each) => el("option", { value: examples.push(each.case) - 1 }, each.name);
  const lists = provisions.map(({ id, cases }) => el("optgroup", { label: id }, cases.map(option)));
  fill(byId("examples"), el("option", { value: "" }, "Examples…"), lists);
  byId("use-example").disabled = true;
}

byId("examples").onchange = ({ target }) => (byId("use-example").disabled = !target.value);
byId("use-example").onclick = () => navigate({ case: examples[byId("examples").value] });
byId("clear").onclick = () => navigate({ case: {} });
byId("form").onsubmit = (event) => event.preventDefault();
