// What the screens of a job and of a pole share: the form, and telling why it did not run.

import { Live } from "./api.js";
import { byId, callout, el, fill } from "./dom.js";
import { currentForm, linkToMark, showGroups, showMarks } from "./editor.js";
import { state, subscribe } from "./state.js";

let builtScreen = "";

/** A job's design codes, whose inputs its form and its tables may give. */
export const documents = () => (currentForm().codes ?? []).map((code) => code.document ?? "").join(" ");

for (const screen of ["job", "pole"]) {
  const described = new Live(`${screen}-form`, byId("groups"), {
    question: () => state.screen === screen && { units: state.units, documents: documents() },
    show: (answer) => showGroups(answer.groups),
    refuse: (reason) => fill(byId("groups"), callout("bad", reason)),
  });
  subscribe(() => state.screen !== screen && described.forget());
}

subscribe((isNew) => {
  byId("whole").dataset.screen = state.screen;
  if (state.screen !== builtScreen) showGroups([]);
  else if (isNew) showGroups();
  builtScreen = state.screen;
});

/** What is only still to be filled in is no fault. */
export function whyNotRun(reason, details = {}) {
  showMarks(details);
  const title = details.needed ? "Still to fill in" : "This cannot be checked";
  const tone = details.needed ? "warn" : "bad";
  return callout(tone, el("strong", {}, `${title}\n`), reason, " ", linkToMark());
}

byId("whole-form").onsubmit = (event) => event.preventDefault();
