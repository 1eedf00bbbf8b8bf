// A curve over one input. The server draws it.

import { Live } from "./api.js";
import { bullets, byId, callout, el, fill, markup, setOptions } from "./dom.js";
import { question, state, subscribe, update } from "./state.js";
import { isShown } from "./tabs.js";

const body = byId("curve-body");
const ends = ["from", "to"];

const curve = new Live("curve", byId("curve").firstElementChild, {
  question() {
    const { vary, show, from, to } = state;
    const width = () => String(Math.min(Math.max(body.clientWidth, 300), 2000));
    return isShown("curve") && { ...question(), vary, show, from, to, width: width() };
  },
  show(answer) {
    const named = ([name, title]) => [name, title ? `${title} (${name})` : name];
    const shown = ([name, title]) => (name === "utilization" ? [name, title] : named([name, title]));
    setOptions(byId("curve-vary"), answer.inputs.map(named), answer.vary);
    setOptions(byId("curve-show"), answer.values.map(shown), answer.show);
    ends.forEach((end, index) => (byId(`curve-${end}`).placeholder = answer.usual[index]));
    fill(body, answer.refusal ? callout("warn", answer.refusal) : picture(answer));
  },
  refuse: (reason) => fill(body, callout("bad", reason)),
});

function picture({ svg, legend, present, notes }) {
  const keys = legend.map(([number, label, value]) =>
    el("li", {}, el(`i.series-${number}`), `(${number}) ${label}: `, el("strong", {}, value)),
  );
  return [
    markup(el("div"), svg),
    el("ul.legend", {}, keys, present && el("li.quiet", {}, `in this case, at ${present}`)),
    bullets("ul.notes", notes),
  ];
}

byId("curve-vary").onchange = ({ target }) => update({ vary: target.value, from: "", to: "" });
byId("curve-show").onchange = ({ target }) => update({ show: target.value });
for (const end of ends) {
  byId(`curve-${end}`).oninput = ({ target }) => update({ [end]: target.value });
  subscribe(() => (byId(`curve-${end}`).value = state[end]));
}
addEventListener("resize", () => curve.refresh());
