// Members by their verdicts under each provision or code, to be sorted and opened.

import { bullets, callout, el, fill } from "./dom.js";
import { state, subscribe, visit } from "./state.js";

const PAGE = 200;
const BY_NAME = -1;
// At first a member is ranked by its worst verdict, so that a failure under any code is at the top.
const BY_WORST = { column: null, descending: true };
const byName = new Intl.Collator(undefined, { numeric: true }).compare;

export const accountsOf = (accounts) =>
  accounts.map((lines) =>
    el("dl.account", {}, lines.flatMap(([topic, text]) => [el("dt", {}, topic), el("dd", {}, text)])),
  );

export class Ranking {
  #found = null;
  #order = BY_WORST;
  #listed = PAGE;
  #isAccountOpen = false;
  #opener = null;
  #members = el("div");

  constructor(body) {
    this.body = body;
    // After the page has been shown again, the focus returns to where it left.
    subscribe(() => {
      if (state.member || !this.#opener) return;
      queueMicrotask(this.#opener.focus.bind(this.#opener));
      this.#opener = null;
    });
  }

  show(found) {
    this.#found = found;
    this.#listed = PAGE;
    if (this.#order.column >= found.provisions.length) this.#order = BY_WORST;
    const ontoggle = ({ target }) => (this.#isAccountOpen = target.open);
    const heading = el("summary", {}, "How it was read ", el("span.count", {}, found.counts));
    const listing = (tone, title, texts) =>
      texts.length > 0 && callout(`${tone}.capped`, el("strong", {}, `${title} (${texts.length})`), bullets("ul", texts));
    fill(
      this.body,
      el("details", { open: this.#isAccountOpen, ontoggle }, heading, accountsOf(found.accounts)),
      listing("warn", "Cautions", found.cautions),
      listing("bad", "Other bad rows", found.problems),
      this.#members,
    );
    this.#showMembers();
  }

  #showMembers() {
    const { column, descending } = this.#order;
    const cellsOf = ({ cells }) => (column === null ? cells : [cells[column]]);
    const rank = (each) => Math.max(...cellsOf(each).map((cell) => cell?.order ?? -1));
    const rising = column === BY_NAME ? (a, b) => byName(a.name, b.name) : (a, b) => rank(a) - rank(b);
    const members = this.#found.members.toSorted(descending ? (a, b) => rising(b, a) : rising);
    const titles = ["Member", ...this.#found.provisions];
    const headings = titles.map((title, index) => this.#headingOf(title, index - 1));
    const rows = members.slice(0, this.#listed).map((member) => this.#rowOf(member));
    const onclick = () => {
      this.#listed += 5 * PAGE;
      this.#showMembers();
    };
    const rest = members.length - this.#listed;
    fill(
      this.#members,
      el("table.members", {}, el("thead", {}, el("tr", {}, headings)), el("tbody", {}, rows)),
      rest > 0 && el("button", { onclick }, `Show more (${rest} not shown)`),
    );
  }

  #headingOf(title, column) {
    const { descending } = this.#order;
    const isOnly = this.#found.provisions.length === 1;
    const isSorted = (this.#order.column ?? (isOnly ? 0 : null)) === column;
    const onclick = () => {
      this.#order = { column, descending: isSorted ? !descending : column !== BY_NAME };
      this.#showMembers();
      this.body.querySelector("[aria-sort] button").focus();
    };
    const direction = isSorted && (descending ? "descending" : "ascending");
    const hint = column === BY_NAME ? "Sort by name" : "Sort by utilization";
    const button = el("button.link", { onclick, title: hint }, title);
    const tally = el("small", {}, this.#found.tallies[column]);
    return el("th", { scope: "col", "aria-sort": direction }, button, tally);
  }

  #rowOf({ name, cells }) {
    const cellOf = (cell, index) => {
      if (!cell) return el("td");
      const onclick = ({ currentTarget }) => {
        visit({ member: name, provision: this.#found.provisions[index] });
        this.#opener = currentTarget;
      };
      const verdict = el(`span.tag.${cell.tone}`, {}, cell.word);
      const ratio = cell.utilization && `${cell.utilization} `;
      const button = el("button.link", { onclick, title: "Open the working" }, ratio, verdict);
      return el("td", {}, button, el("small", {}, cell.governs), el("small", {}, cell.message));
    };
    return el("tr", {}, el("th", { scope: "row" }, name), cells.map(cellOf));
  }
}

/** Show the list or the opened member's working, whichever the state asks for. */
export function alternate(list, working) {
  const back = working.querySelector(".back");
  back.onclick = () => visit({});
  subscribe(() => {
    const wasHidden = working.hidden;
    list.hidden = Boolean(state.member);
    working.hidden = !state.member;
    if (wasHidden && state.member) back.focus();
  });
}
