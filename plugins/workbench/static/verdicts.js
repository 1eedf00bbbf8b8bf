// The verdicts side by side, or what stands in their way.

import { Live } from "./api.js";
import { byId, callout, el, fill, markup } from "./dom.js";
import { linkToField, showNotes } from "./form.js";
import { question, state, subscribe, visit } from "./state.js";

const OWN_CONTENT = ["solve", "rules", "amend", "table"];

new Live("verdicts", byId("verdicts"), {
  question: () => state.kind && question(),
  show({ cards, fields, problems, ran }) {
    fill(byId("verdicts"), cards.map(cardOf));
    showNotes(fields);
    showProblem(ran ? [] : explain(cards, fields, problems));
    const said = cards.map((card) => `${card.id}: ${card.word} ${card.utilization ?? ""}`);
    byId("spoken").textContent = ran ? said.join(". ") : "No result yet.";
  },
  refuse(reason) {
    fill(byId("verdicts"));
    showNotes({});
    showProblem([el("h2", {}, "This cannot be checked"), callout("bad", reason)]);
  },
});

function cardOf(card, index) {
  const { word, utilization, detail, citation, cautions } = card;
  const tags = card.tags.flatMap((tag) => [" ", el("span.tag.warn", {}, tag)]);
  const ratio = utilization && el("span.ratio", { title: "Utilization" }, utilization);
  const link = (view, ...words) =>
    el("button.link", { onclick: () => visit({ provision: card.id, ...view }) }, ...words);
  const solve = (word, find) => link({ tab: "solve", find }, word);
  const said = [detail, citation && el("span.quiet", {}, ` [${citation}]`)];
  const toCheck = card.governing && link({ tab: "working", line: card.governing }, ...said);
  return el(
    `div.card.${card.tone ?? "waiting"}`,
    { role: "listitem" },
    el("h2", { title: card.title }, el("span.place", {}, `(${index + 1}) `), card.id, tags),
    el("div.outcome", {}, el("span.word", {}, word ?? "No result"), ratio),
    card.bar && markup(el("div.clausewise"), card.bar),
    el("p.detail", { title: detail }, card.governing ? toCheck : said),
    el("p.foot", {}, el("span", {}, card.basis), cautions && el("span.tag.warn", {}, cautions)),
    card.is_rated && el("p.next", {}, solve("Rate", "loads"), solve("Size", "family:")),
  );
}

function explain(cards, fields, problems) {
  if (!cards.length) {
    const advice = "Tick one to check the member, or several to compare them with the first.";
    return [el("h2", {}, "Tick a code"), el("p", {}, advice)];
  }
  const faults = Object.entries(fields).filter(([, note]) => "error" in note || "needed" in note);
  const isWrong = problems.length || faults.some(([, note]) => "error" in note);
  const reasonOf = ({ error, needed }) => error ?? (needed || (isWrong && "Still to fill in."));
  const item = ([key, note]) =>
    el(note.error ? "li.bad" : "li.warn", {}, linkToField(key), el("span", {}, reasonOf(note)));
  const advice = `Write each value with its unit, as you would by hand: 11'-6", 1/2 in, 350 MPa.`;
  return [
    el("h2", {}, isWrong ? "The case needs mending" : "Still to fill in"),
    !isWrong && el("p", {}, advice),
    ...problems.map((text) => callout("bad", text)),
    el("ul", {}, faults.map(item)),
  ];
}

function showProblem(parts) {
  fill(byId("problem"), parts);
  placeProblem();
}

function placeProblem() {
  byId("problem").hidden = !byId("problem").hasChildNodes() || OWN_CONTENT.includes(state.tab);
}

subscribe(placeProblem);
