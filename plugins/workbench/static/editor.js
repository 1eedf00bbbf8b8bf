// The form of a job or a pole, built from the groups that the server describes.

import { byId, el, fill } from "./dom.js";
import { navigate, state, update } from "./state.js";

export const NAME = "@name";

const root = byId("groups");
const controls = new Map();
const openGroups = new Map();
const expanded = new Set();
let groups = [];
let marks = {};

/** The address may have been edited by hand. */
export function currentForm() {
  try {
    return JSON.parse(state.form) ?? {};
  } catch {
    return {};
  }
}

/** The form, less the words of its cover, on which no verdict depends. */
export function formLessCover() {
  const form = currentForm();
  const blanks = groups.filter((group) => !group.key).flatMap((group) => group.blanks);
  const top = { ...form[""]?.[0] };
  for (const blank of blanks) if (blank.is_prose) delete top[blank.key];
  return { "": [top], ...Object.fromEntries(Object.entries(form).filter(([key]) => key)) };
}

export const topValue = (key) => currentForm()[""]?.[0]?.[key] ?? "";

/** `how` is `update`, or `navigate` for a change that Back should undo. */
export function changeForm(change, how = update) {
  const form = currentForm();
  change(form);
  how({ form: JSON.stringify(form) });
}

// A spot leads through the form: a group's key, an entry's place, and so on to a blank's key.
const spotKey = (...spot) => JSON.stringify(spot);
const applies = ({ only_with: rule }, entry) => !rule || rule[1].includes(entry[rule[0]] ?? "");

/** What lies at a spot that ends in a list of entries, or in one of them. It is made if need be. */
const reach = (form, spot) =>
  spot.reduce((holder, step) => (holder[step] ??= typeof step === "string" ? [] : {}), form);

export function showGroups(given = groups) {
  groups = given;
  const focused = document.activeElement.dataset.spot;
  const form = currentForm();
  controls.clear();
  fill(root, groups.map((group) => groupOf(group, form)));
  showMarks(marks);
  controls.get(focused)?.focus();
}

function groupOf(group, form) {
  const isSingle = group.shape === "single";
  const entries = form[group.key] ?? (isSingle ? [{}] : []);
  const isFilled = isSingle ? group.blanks.some(({ key }) => entries[0]?.[key]) : entries.length > 0;
  const open = openGroups.get(group.title) ?? (group.is_needed || isFilled);
  const heading = el("summary", {}, group.title, " ", el("span.count", {}, countOf(group, entries)));
  heading.onclick = () => openGroups.set(group.title, !heading.parentElement.open);
  return el(
    "details",
    { open, "data-group": group.key },
    heading,
    group.note && el("p.quiet", {}, group.note),
    entries.map((entry, index) => entryOf(group, entry, [group.key, index])),
    !isSingle && adderOf(group, [group.key], entries.length),
  );
}

/** A group within an entry, which lies `at` a spot. */
function innerOf(group, entries, at) {
  const isFull = group.shape === "single" && entries.length > 0;
  return [
    ...entries.map((entry, index) => entryOf(group, entry, [...at, group.key, index])),
    !isFull && adderOf(group, [...at, group.key], entries.length),
  ];
}

const countOf = (group, entries) => group.shape !== "single" && entries.length && `${entries.length}`;

function adderOf(group, at, count) {
  const onclick = () => {
    const entry = group.shape === "named" ? { [NAME]: `${group.noun} ${count + 1}` } : {};
    changeForm((form) => reach(form, at).push(entry));
    showGroups();
    const first = group.shape === "named" ? NAME : group.blanks[0].key;
    controls.get(spotKey(...at, count, first))?.focus();
  };
  const article = /^[aeiou]/.test(group.noun) ? "an" : "a";
  const button = el("button.add", { type: "button", onclick }, `Add ${article} ${group.noun}`);
  controls.set(spotKey(...at, 0, ""), button);
  return button;
}

function entryOf(group, entry, at) {
  const id = spotKey(group.title, ...at);
  const isShown = (part) =>
    entry[part.key]?.length || (applies(part, entry) && (!part.is_rare || expanded.has(id)));
  const blanks = [...group.blanks.filter(isShown), ...straysOf(group, entry)];
  const inner = group.groups.filter((each) => typeof entry[each.key] !== "string");
  const hasMore = [...group.blanks, ...inner].some((part) => applies(part, entry) && !isShown(part));
  const showMore = () => {
    expanded.add(id);
    showGroups();
  };
  const place = group.shape === "single" ? "" : ` ${at.at(-1) + 1}`;
  const label = group.noun ? group.noun + place : group.title;
  return el(
    group.noun ? "fieldset.entry" : "fieldset",
    { "aria-label": entry[NAME] || label },
    group.noun && headOf(group, entry, at, label),
    blanks.map((blank) => fieldOf(group, entry, at, blank)),
    inner.filter(isShown).flatMap((each) => innerOf(each, entry[each.key] ?? [], at)),
    hasMore && el("button.link.more", { type: "button", onclick: showMore }, "More…"),
  );
}

/** Text under a key that the form does not know stays in sight, until it is emptied. */
function straysOf(group, entry) {
  const sharing = group.key ? [group] : groups.filter((each) => !each.key);
  const known = new Set([NAME, ...sharing.flatMap((each) => each.blanks.map(({ key }) => key))]);
  const isStray = (key) => !known.has(key) && typeof entry[key] === "string";
  const keys = group === sharing[0] ? Object.keys(entry).filter(isStray) : [];
  return keys.map((key) => ({ key, title: key, hint: "", choices: [] }));
}

function headOf(group, entry, at, label) {
  const remove = () => changeForm((form) => reach(form, at.slice(0, -1)).splice(at.at(-1), 1), navigate);
  const name = { key: NAME, hint: "its name", choices: [] };
  const title = group.shape === "named" ? controlOf(group, entry, at, name) : el("strong", {}, label);
  if (group.shape === "named") title.ariaLabel = `Name of ${label}`;
  const button = el("button.link", { type: "button", onclick: remove }, "Remove");
  return el("div.head", {}, title, button);
}

function fieldOf(group, entry, at, blank) {
  const isLong = /^_?notes?$/.test(blank.key) || /[:[]/.test(blank.hint + (entry[blank.key] ?? ""));
  const control = controlOf(group, entry, at, blank);
  return el(isLong ? "label.stacked.long" : "label.stacked", {}, blank.title, control);
}

function controlOf(group, entry, at, blank) {
  const value = entry[blank.key] ?? "";
  const tag = /^_?notes$/.test(blank.key) ? "textarea" : "input";
  const control = blank.choices.length ? choiceOf(blank, value) : el(tag, { placeholder: blank.hint });
  const spot = spotKey(...at, blank.key);
  Object.assign(control, { value, name: blank.key });
  control.dataset.spot = spot;
  control.oninput = () => {
    const dependents = group.blanks.filter((each) => each.only_with?.[0] === blank.key);
    changeForm((form) => {
      const own = reach(form, at);
      own[blank.key] = control.value;
      if (!control.value) delete own[blank.key];
      for (const each of dependents) if (!applies(each, own)) delete own[each.key];
    });
    if (dependents.length) showGroups();
  };
  controls.set(spot, control);
  return control;
}

function choiceOf({ choices, hint, is_needed: isNeeded }, value) {
  // A file may spell a choice in its own way, and the reader is the judge of that.
  const own = value && !choices.some(([each]) => each === value) ? [[value, value]] : [];
  const options = [...choices, ...own].map(([each, text]) => el("option", { value: each }, text));
  return el("select", {}, el("option", { value: "" }, hint || (isNeeded ? "choose…" : "")), options);
}

/** `needed` are the spots that are still to be filled in, and `wrong` is one that was refused. */
export function showMarks(given) {
  marks = given;
  const needed = new Set((marks.needed ?? []).map((spot) => spotKey(...spot)));
  const wrong = marks.wrong && spotKey(...marks.wrong);
  for (const [spot, control] of controls) {
    control.classList.toggle("needed", needed.has(spot));
    control.ariaInvalid = String(spot === wrong);
    if (needed.has(spot) || spot === wrong) control.closest("details").open = true;
  }
}

/** A button that leads to the first marked field, if there is one. */
export function linkToMark() {
  const spot = marks.wrong ?? marks.needed?.[0];
  const onclick = () => controls.get(spotKey(...spot))?.focus();
  return spot && el("button.link", { onclick }, "Go to the field");
}
