// Rating and sizing the member, and how two provisions' rules differ.

import { Live } from "./api.js";
import { byId, callout, el, fill, markup, setOptions } from "./dom.js";
import { offerDownloads } from "./downloads.js";
import { showChoice } from "./reports.js";
import { entry, navigate, question, state, subscribe, update } from "./state.js";
import { isShown } from "./tabs.js";

const isSizing = () => byId("solve-find").value.startsWith("family:");
const rulesQuestion = () => ({ ...question(), case: {}, provision: state.provision });

function solveQuestion() {
  const { provision, find, max } = state;
  return { ...question(), provision, find, max };
}

new Live("solve", byId("solve").firstElementChild, {
  pause: 250,
  question: () => isShown("solve") && solveQuestion(),
  show(answer) {
    showChoice(byId("solve-choice"), answer.provisions, answer.provision);
    setOptions(byId("solve-find"), answer.goals, answer.find);
    byId("solve-max").parentElement.hidden = !isSizing();
    byId("solve-use").hidden = !answer.case;
    byId("solve-use").onclick = () => navigate({ case: answer.case, tab: "summary" });
    if (answer.refusal) fill(byId("solve-text"), callout("warn", answer.refusal));
    else markup(byId("solve-text"), answer.html);
  },
  refuse(reason) {
    byId("solve-use").hidden = true;
    fill(byId("solve-text"), callout("bad", reason));
  },
});

new Live("rules", byId("rules").firstElementChild, {
  question: () => isShown("rules") && rulesQuestion(),
  show({ provisions, provision, html }) {
    showChoice(byId("rules-choice"), provisions, provision, 1);
    if (html) markup(byId("rules-text"), html);
    else fill(byId("rules-text"), el("p.quiet", {}, "Tick two codes to see how their rules differ."));
  },
  refuse: (reason) => fill(byId("rules-text"), callout("bad", reason)),
});

offerDownloads({
  of: "solve",
  when: () => isShown("solve"),
  kind: () => (isSizing() ? "size" : "rate"),
  holds: () => (isSizing() ? "The choice of section" : "The rating"),
  name: () => `${entry("title")} ${isSizing() ? "sections" : "rating"}`,
  request: solveQuestion,
});
offerDownloads({
  of: "rules",
  when: () => isShown("rules"),
  kind: () => "diff",
  holds: () => "How the rules differ",
  name: () => "differences",
  request: rulesQuestion,
});

byId("solve-find").onchange = ({ target }) => update({ find: target.value });
byId("solve-max").oninput = ({ target }) => update({ max: target.value });
subscribe(() => (byId("solve-max").value = state.max));
