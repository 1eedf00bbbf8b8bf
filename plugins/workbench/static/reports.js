// The summary and the working, and the links from each symbol to its step.

import { Live } from "./api.js";
import { byId, callout, el, fill, markup } from "./dom.js";
import { question, state, subscribe, update } from "./state.js";
import { isShown } from "./tabs.js";

const followed = [];
let awaited = null;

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

const working = new Live("working", byId("working").firstElementChild, {
  question: () => isShown("working") && { ...question(), provision: state.provision },
  show({ provisions, provision, html }) {
    showChoice(provisions, provision);
    markup(byId("working-text"), html);
    if (awaited) reveal(byId(awaited));
    awaited = null;
  },
  refuse: (reason) => fill(byId("working-text"), callout("bad", reason)),
});

function showChoice(provisions, chosen) {
  const choice = byId("working-choice");
  const hadFocus = choice.contains(document.activeElement);
  const buttons = provisions.map((id, index) => {
    const onclick = () => update({ provision: id });
    return el("button", { "aria-pressed": String(id === chosen), onclick }, `(${index + 1}) ${id}`);
  });
  fill(choice, buttons).hidden = provisions.length < 2;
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

// The address holds the case, so a link within the working must not change it.
byId("results").addEventListener("click", (event) => {
  const link = event.target.closest(".clausewise a[href^='#']");
  if (!link) return;
  event.preventDefault();
  const id = link.getAttribute("href").slice(1);
  if (isShown("summary")) {
    awaited = id;
    working.forget();
    return update({ tab: "working" });
  }
  followed.push(link);
  byId("link-back").hidden = false;
  reveal(byId(id));
});

byId("link-back").onclick = () => {
  reveal(followed.pop());
  byId("link-back").hidden = !followed.length;
};

subscribe(() => {
  followed.length = 0;
  byId("link-back").hidden = true;
});
