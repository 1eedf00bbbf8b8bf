// A dropped table: how it was read, its members, and any one's working.

import { Live } from "./api.js";
import { bullets, byId, callout, el, fill, markup, notify } from "./dom.js";
import { upload, whenChosen } from "./files.js";
import { navigate, question, update } from "./state.js";
import { isShown } from "./tabs.js";

const PAGE = 200;
const BY_NAME = -1;
const byName = new Intl.Collator(undefined, { numeric: true }).compare;
const options = [...byId("table-options").querySelectorAll("[name]")];
const body = byId("table-body");

const files = {};
const slots = {};
let filesVersion = 0;
let found = null;
let order = { column: 0, descending: true };
let listed = PAGE;
let isAccountOpen = true;
let opened = null;
let openedCase = null;

function tableQuestion() {
  const reading = Object.fromEntries(options.map((each) => [each.name, each.value]));
  return isShown("table") && files.table && { ...question(), ...reading, filesVersion };
}

new Live("table", body, {
  pause: 200,
  question: () => !opened && tableQuestion(),
  attachments: () => files,
  show(answer) {
    found = answer;
    if (order.column >= found.provisions.length) order = { column: 0, descending: true };
    showTable();
    offerOptions(found.accounts.join());
  },
  refuse(reason) {
    fill(body, callout("bad", el("strong", {}, "The table was not checked\n"), reason));
    offerOptions(reason);
  },
});

const member = new Live("member", byId("member-text"), {
  question: () => opened && tableQuestion() && { ...tableQuestion(), ...opened },
  attachments: () => files,
  show: (answer) => showMember((text) => markup(text, answer.html), answer.case),
  refuse: (reason) => showMember((text) => fill(text, callout("bad", reason))),
});

/** A message that names an option leads to its field. */
function offerOptions(message) {
  if (/\boption\b|=VALUE/.test(message)) byId("table-options").open = true;
}

function showMember(write, itsCase) {
  write(byId("member-text"));
  openedCase = itsCase;
  byId("member-use").disabled = !itsCase;
}

function showTable() {
  const termsOf = ([topic, text]) => [el("dt", {}, topic), el("dd", {}, text)];
  const accounts = found.accounts.map((lines) => el("dl.account", {}, lines.flatMap(termsOf)));
  const ontoggle = ({ target }) => (isAccountOpen = target.open);
  const heading = el("summary", {}, "How it was read ", el("span.count", {}, found.counts));
  const listing = (tone, title, texts) =>
    texts.length > 0 && callout(tone, el("strong", {}, title), bullets("ul", texts));
  fill(
    body,
    el("details", { open: isAccountOpen, ontoggle }, heading, accounts),
    listing("warn", "Cautions", found.cautions),
    listing("bad", "Other bad rows", found.problems),
    el("div", { id: "members" }),
  );
  showMembers();
}

function showMembers() {
  const { column, descending } = order;
  const rank = (each) => each.cells[column]?.order ?? -1;
  const rising = column === BY_NAME ? (a, b) => byName(a.name, b.name) : (a, b) => rank(a) - rank(b);
  const members = found.members.toSorted(descending ? (a, b) => rising(b, a) : rising);
  const headings = [headingOf("Member", BY_NAME), ...found.provisions.map(headingOf)];
  const showMore = () => {
    listed += 5 * PAGE;
    showMembers();
  };
  const rest = members.length - listed;
  fill(
    byId("members"),
    el(
      "table.members",
      {},
      el("thead", {}, el("tr", {}, headings)),
      el("tbody", {}, members.slice(0, listed).map(rowOf)),
    ),
    rest > 0 && el("button", { onclick: showMore }, `Show more (${rest} not shown)`),
  );
}

function headingOf(title, column) {
  const isSorted = order.column === column;
  const onclick = () => {
    order = { column, descending: isSorted ? !order.descending : column !== BY_NAME };
    showMembers();
    body.querySelector("[aria-sort] button").focus();
  };
  const direction = isSorted && (order.descending ? "descending" : "ascending");
  const hint = column === BY_NAME ? "Sort by name" : "Sort by utilization";
  const button = el("button.link", { onclick, title: hint }, title);
  const tally = el("small", {}, found.tallies[column]);
  return el("th", { scope: "col", "aria-sort": direction }, button, tally);
}

function rowOf({ name, cells }) {
  const cellOf = (cell, index) => {
    if (!cell) return el("td");
    const onclick = ({ currentTarget }) => open(name, found.provisions[index], currentTarget);
    const verdict = el(`span.tag.${cell.tone}`, {}, cell.word);
    const ratio = cell.utilization && `${cell.utilization} `;
    const button = el("button.link", { onclick, title: "Open the working" }, ratio, verdict);
    return el("td", {}, button, el("small", {}, cell.governs), el("small", {}, cell.message));
  };
  return el("tr", {}, el("th", { scope: "row" }, name), cells.map(cellOf));
}

function setOpened(wanted) {
  opened = wanted;
  byId("table-list").hidden = Boolean(wanted);
  byId("table-member").hidden = !wanted;
  update({});
}

function open(name, provision, button) {
  showMember(fill);
  member.forget();
  setOpened({ member: name, provision });
  byId("member-back").focus();
  byId("member-back").onclick = () => {
    setOpened(null);
    button.focus();
  };
}

byId("member-use").onclick = () => {
  navigate({ case: openedCase, tab: "summary" });
  setOpened(null);
};

function setFile(role, sent) {
  const { slot, title, hint, prompts } = slots[role];
  files[role] = sent;
  filesVersion += 1;
  listed = PAGE;
  slot.classList.toggle("filled", Boolean(sent));
  title.textContent = sent?.name ?? prompts[0];
  hint.textContent = sent ? "Drop or choose another" : prompts[1];
  fill(body);
  setOpened(null);
}

/** `role` is table, members or layout. */
export async function takeFile(file, role = "table") {
  try {
    setFile(role, await upload(file));
  } catch (error) {
    // The last file's results must not pass for this one's.
    setFile(role, undefined);
    notify(error.message, "bad");
  }
}

for (const slot of document.querySelectorAll(".drop")) {
  const { role } = slot.dataset;
  const [title, hint] = slot.firstChild.children;
  const input = el("input", { type: "file", hidden: true });
  const onclick = () => setFile(role, undefined);
  slots[role] = { slot, title, hint, prompts: [title.textContent, hint.textContent] };
  slot.append(el("button.remove", { onclick, "aria-label": `Remove the ${role} file` }, "×"), input);
  slot.firstChild.onclick = () => input.click();
  slot.ondragover = () => slot.classList.add("over");
  slot.ondragleave = slot.ondrop = () => slot.classList.remove("over");
  whenChosen(input, (file) => takeFile(file, role));
}
byId("table-options").oninput = () => update({});
