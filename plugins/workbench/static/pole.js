// A whole pole: its codes, its check or its rating, and its drawing.

import { Live } from "./api.js";
import { byId, el, fill, markup, setOptions } from "./dom.js";
import { offerDownloads } from "./downloads.js";
import { currentForm, NAME, showMarks, topValue } from "./editor.js";
import { findKind } from "./library.js";
import { state, subscribe, update } from "./state.js";
import { whyNotRun } from "./whole.js";

const CHOSEN = ["scenario", "find", "at", "rate"];

const scenarios = () => (currentForm().scenarios ?? []).map((entry) => entry[NAME] ?? "");

function request() {
  const { provisions, units, find, at, rate } = state;
  const scenario = scenarios().includes(state.scenario) ? state.scenario : "";
  return { provisions, units, scenario, find, at, rate, form: currentForm() };
}

const report = byId("pole-report");

new Live("pole", report, {
  pause: 500,
  question: () => state.screen === "pole" && request(),
  show({ html }) {
    showMarks({});
    markup(report, html);
  },
  refuse: (reason, details) => fill(report, whyNotRun(reason, details)),
});

export function showPoleCodes() {
  const known = findKind("pole-section")?.provisions.map(({ id }) => id) ?? [];
  const ids = [...new Set([...known, ...state.provisions])];
  const list = byId("pole-codes");
  if (list.dataset.ids !== ids.join()) fill(list, ids.map(codeOf)).dataset.ids = ids.join();
  for (const box of list.querySelectorAll("input")) box.checked = state.provisions.includes(box.value);
}

function codeOf(id) {
  const onchange = ({ target }) => {
    const others = state.provisions.filter((each) => each !== id);
    update({ provisions: target.checked ? [...others, id] : others });
  };
  const box = el("input", { type: "checkbox", value: id, onchange });
  return el("label.provision", {}, box, el("span.id", {}, id));
}

subscribe(() => {
  if (state.screen !== "pole") return;
  const choices = [["", "As described"], ...scenarios().map((name) => [name, name])];
  setOptions(byId("pole-scenario"), choices);
  const asked = request();
  for (const name of CHOSEN) {
    if (byId(`pole-${name}`).value !== asked[name]) byId(`pole-${name}`).value = asked[name];
  }
  byId("pole-scenario").parentElement.hidden = choices.length < 2;
  for (const name of ["at", "rate"]) byId(`pole-${name}`).parentElement.hidden = state.find !== "t";
});

for (const name of CHOSEN) byId(`pole-${name}`).oninput = ({ target }) => update({ [name]: target.value });

offerDownloads({
  of: "pole",
  when: () => state.screen === "pole",
  kind: () => (state.find ? "pole rating" : "pole"),
  holds: () => (state.find ? "The pole's rating" : "The pole's check"),
  name: () => `${topValue("title") || "pole"} ${state.find && "rating"}`,
  request,
  own: ["Pole file", "The form and its codes, to open again"],
});
