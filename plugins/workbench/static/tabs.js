// The views of the results, of which one shows at a time.

import { byId } from "./dom.js";
import { state, update, visit } from "./state.js";

const tabs = [...document.querySelectorAll("[role=tab]")];
const names = tabs.map((tab) => tab.getAttribute("aria-controls"));

const shownTab = () => (names.includes(state.tab) ? state.tab : names[0]);
export const isShown = (name) => Boolean(state.kind) && shownTab() === name;

export function showTabs() {
  tabs.forEach((tab, index) => {
    const isSelected = names[index] === shownTab();
    tab.ariaSelected = String(isSelected);
    tab.tabIndex = isSelected ? 0 : -1;
    byId(names[index]).hidden = !isSelected;
  });
  // The verdicts are the form's, and above a table they would pass for its own.
  byId("verdicts").hidden = shownTab() === "table";
}

tabs.forEach((tab, index) => {
  tab.onclick = () => names[index] !== shownTab() && visit({ tab: names[index] });
  tab.onkeydown = (event) => {
    const moves = { ArrowLeft: index - 1, ArrowRight: (index + 1) % tabs.length, Home: 0, End: -1 };
    if (!(event.key in moves)) return;
    event.preventDefault();
    update({ tab: names.at(moves[event.key]), line: "", member: "" });
    tabs.at(moves[event.key]).focus();
  };
});
