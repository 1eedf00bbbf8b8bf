// A dropped table: its members, how it was read, and any one's working.

import { Live } from "./api.js";
import { byId, callout, fill, markup } from "./dom.js";
import { offerDownloads } from "./downloads.js";
import { alternate, Ranking } from "./ranking.js";
import { placeOptions, refusalOf } from "./reading.js";
import { navigate, question, state, subscribe } from "./state.js";
import { attached, nameOf } from "./store.js";
import { isShown } from "./tabs.js";

const body = byId("table-body");
const ranking = new Ranking(body);
const attachments = () => attached(state.files);
let openedCase = null;
let shownFiles = null;

function tableQuestion() {
  const { rows, reading, files } = state;
  return isShown("table") && files.table && { ...question(), ...reading, rows, files };
}

const members = new Live("table", body, {
  pause: 200,
  question: () => !state.member && tableQuestion(),
  attachments,
  show: (answer) => ranking.show(answer),
  refuse(reason, { offers }) {
    fill(body, refusalOf("The table was not checked", reason, offers));
    if (!offers?.length && reason.includes("options for reading")) byId("table-options").open = true;
  },
});

new Live("member", byId("member-text"), {
  question() {
    const { member, provision } = state;
    return member && tableQuestion() && { ...tableQuestion(), member, provision };
  },
  attachments,
  show: (answer) => showMember((text) => markup(text, answer.html), answer.case),
  refuse: (reason) => showMember((text) => fill(text, callout("bad", reason))),
});

function showMember(write, itsCase) {
  write(byId("member-text"));
  openedCase = itsCase;
  byId("member-use").disabled = !itsCase;
}

subscribe(() => {
  if (JSON.stringify(state.files) === shownFiles) return;
  shownFiles = JSON.stringify(state.files);
  fill(body);
  members.forget();
});

offerDownloads({
  of: "table",
  when: () => isShown("table"),
  kind: () => "batch",
  holds: () => "Every member of the table",
  name: () => state.rows.title ?? `${nameOf(state.files.table ?? "").replace(/\.\w+$/, "")} checked`,
  request: async () => ({ ...tableQuestion(), ...(await attachments()) }),
});
alternate(byId("table-list"), byId("table-member"));
placeOptions(byId("table-options"));
byId("member-use").onclick = () => navigate({ case: openedCase, tab: "summary" });
