// The first screen: a kind of member, suggested by its section, or an example.

import { Live } from "./api.js";
import { byId, el, fill } from "./dom.js";
import { freshKind, library } from "./library.js";
import { addressOf, navigate, nothing, state } from "./state.js";

const section = byId("first-section");
const whole = (screen, form) => ({ ...nothing(), screen, form: JSON.stringify(form) });
export const NEW_JOB = whole("job", { codes: [{ "@name": "today" }] });
const NEW_POLE = whole("pole", { segments: [{}], load_cases: [{ "@name": "load case 1" }] });
let suggested = null;

const tile = (target, title, ...rest) =>
  el("a", { href: addressOf(target) }, el("strong", {}, title), ...rest);

const startOf = (id) => ({ ...freshKind(id), case: { section: suggested?.section } });

const kindTile = ({ id, title }) => tile(startOf(id), title);

export function showWelcome() {
  if (!library) return;
  const byKind = (id) => library.kinds.find((kind) => kind.id === id);
  const members = suggested?.kinds.map(byKind) ?? library.kinds.filter((kind) => kind.is_member);
  const others = suggested ? [] : library.kinds.filter((kind) => !kind.is_member);
  const starters = library.starters.map((each) => tile(each, each.title, each.note));
  fill(byId("kinds"), members.map(kindTile));
  fill(byId("other-kinds").lastChild, others.map(kindTile));
  byId("other-kinds").hidden = !others.length;
  fill(byId("starters"), starters);
  byId("faulty").hidden = !library.faults.length;
  fill(byId("faulty").lastChild, library.faults.map((text) => el("li", {}, text)));
}

function suggest(found, note) {
  suggested = found;
  fill(byId("first-note"), note);
  showWelcome();
}

const kinds = new Live("kinds", byId("first-note"), {
  pause: 150,
  question: () => !state.kind && !state.screen && section.value.trim() && { section: section.value },
  show(answer) {
    if (answer.kinds.length) suggest(answer, `${answer.section} can be checked as:`);
    else suggest(null, `No installed code covers ${answer.section}.`);
  },
  refuse: (reason) => suggest(null, reason[0].toUpperCase() + reason.slice(1)),
});

section.oninput = () => {
  suggest(null, "");
  kinds.forget();
  kinds.refresh();
};
section.onkeydown = ({ key }) => {
  if (key === "Enter" && suggested) navigate(startOf(suggested.kinds[0]));
};
byId("new-job").href = addressOf(NEW_JOB);
byId("new-pole").href = addressOf(NEW_POLE);
