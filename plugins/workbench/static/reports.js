// The summary and the working, and the links from each symbol to its step.

import { Live } from "./api.js";
import { byId, callout, el, fill, markup } from "./dom.js";
import { offerDownloads } from "./downloads.js";
import { entry, question, state, update, visit } from "./state.js";
import { isShown } from "./tabs.js";

// The links that were followed, each with the line at which it stands.
const followed = [];
let revealed = "";

new Live("summary", byId("summary").firstElementChild, {
  question: () => isShown("summary") && question(),
  show({ html, sketch }) {
    markup(byId("summary-text"), html);
    markup(byId("sketch"), sketch);
  },
  refuse(reason) {
    fill(byId("summary-text"), callout("bad", reason));
    fill(byId("sketch"));
  },
});

new Live("working", byId("working").firstElementChild, {
  question: () => isShown("working") && { ...question(), provision: state.provision },
  show({ provisions, provision, html }) {
    showChoice(byId("working-choice"), provisions, provision);
    markup(byId("working-text"), html);
    revealLine();
  },
  refuse: (reason) => fill(byId("working-text"), callout("bad", reason)),
});

/** A button for each provision, from the one at `first` on. */
export function showChoice(choice, provisions, chosen, first = 0) {
  const hadFocus = choice.contains(document.activeElement);
  const buttons = provisions.map((id, index) => {
    const onclick = () => update({ provision: id, line: "" });
    return el("button", { "aria-pressed": String(id === chosen), onclick }, `(${index + 1}) ${id}`);
  });
  fill(choice, buttons.slice(first)).hidden = provisions.length - first < 2;
  if (hadFocus) buttons[provisions.indexOf(chosen)].focus();
}

function reveal(target) {
  if (!target) return;
  document.querySelector(".targeted")?.classList.remove("targeted");
  (target.closest("tr") ?? target).classList.add("targeted");
  if (!target.href) target.tabIndex = -1;
  target.scrollIntoView({ block: "center" });
  target.focus({ preventScroll: true });
}

/** Once, and not before the working that holds it has come. */
function revealLine() {
  const target = byId(state.line);
  if (state.line === revealed || !target?.checkVisibility()) return;
  revealed = state.line;
  reveal(target);
}

// The address holds the case, so a link within the working must not replace it.
addEventListener("click", (event) => {
  const link = event.target.closest(".clausewise a[href^='#']");
  if (!link) return;
  event.preventDefault();
  const line = link.getAttribute("href").slice(1);
  revealed = "";
  if (isShown("summary")) return visit({ tab: "working", line });
  followed.push({ link, from: state.line, to: line });
  visit({ line, member: state.member });
});

/** Called once the page shows the state, and the live regions know whether they are current. */
export function followLine() {
  const last = followed.at(-1);
  if (last && state.line !== last.to) {
    followed.pop();
    if (state.line === last.from && last.link.checkVisibility()) {
      revealed = state.line;
      reveal(last.link);
    } else followed.length = 0;
  }
  if (!state.line) revealed = "";
  if (byId(state.line)?.closest(".live").dataset.state === "current") revealLine();
  byId("link-back").hidden = !followed.length;
}

byId("link-back").onclick = () => history.back();

offerDownloads({
  of: "case",
  when: () => ["summary", "curve", "working", "amend"].some(isShown),
  kind: () => (state.provisions.length + Boolean(state.amendment) > 1 ? "compare" : "check"),
  holds: () => "The member in the form",
  name: () => entry("title"),
  request: question,
  own: ["Case file", "The form and its codes, to open again"],
});
