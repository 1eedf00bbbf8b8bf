// Asking the server, and never showing an old answer as the present one.

import { byId } from "./dom.js";

export class Offline extends Error {}

export async function post(job, body) {
  let response;
  try {
    response = await fetch(`api/${job}`, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(body),
    });
  } catch {
    byId("offline").hidden = false;
    throw new Offline("The workbench does not answer.");
  }
  byId("offline").hidden = true;
  if (response.ok) return response;
  const refusal = await response.json().catch(() => ({ error: response.statusText }));
  throw Object.assign(new Error(refusal.error), { details: refusal });
}

export const ask = async (job, body) => (await post(job, body)).json();

/** A part of the page that shows the answer to one question. */
export class Live {
  static all = [];
  #shown = null;
  #answer = null;
  #isAsking = false;
  #timer;

  /**
   * `question()` gives the request, or null while the region is not wanted. `attachments()` adds
   * what is too large to compare. A `pause` in the typing is awaited before slow work.
   * What `isCostly` is not asked again unless the question changes.
   */
  constructor(job, region, { question, show, refuse, attachments = () => ({}), pause = 0, isCostly }) {
    Object.assign(this, { job, region, question, show, refuse, attachments, pause, isCostly });
    Live.all.push(this);
  }

  /** The next refresh asks and shows anew, even if the question is the same. */
  forget() {
    this.#shown = this.#answer = null;
  }

  /** Ask the same again, as a provision's file may have changed. The same answer is left alone. */
  recheck() {
    if (this.isCostly) return this.refresh();
    const answer = JSON.stringify(this.question()) === this.#shown ? this.#answer : null;
    this.forget();
    this.refresh();
    this.#answer = answer;
  }

  refresh() {
    const question = this.question();
    if (!question || JSON.stringify(question) === this.#shown) return;
    this.forget();
    this.#mark(this.region.dataset.state === "void" ? "void" : "stale", true);
    clearTimeout(this.#timer);
    if (this.pause) this.#timer = setTimeout(() => this.#send(), this.pause);
    else this.#send();
  }

  #mark(state, isBusy) {
    this.region.dataset.state = state;
    this.region.ariaBusy = String(isBusy);
  }

  async #ask(question) {
    return ask(this.job, { ...question, ...(await this.attachments()) });
  }

  // One request at a time: an answer that the typing has overtaken is dropped.
  async #send() {
    const question = this.question();
    if (this.#isAsking || !question) return;
    const key = JSON.stringify(question);
    this.#isAsking = true;
    const answer = await this.#ask(question).catch((error) => error);
    this.#isAsking = false;
    if (key !== JSON.stringify(this.question())) return this.#send();
    clearTimeout(this.#timer);
    if (answer instanceof Offline) return this.#mark("void", false);
    this.#shown = key;
    if (answer.blocked) return this.#mark("void", false);
    const text = answer instanceof Error ? answer.message : JSON.stringify(answer);
    if (answer instanceof Error) this.refuse(text, answer.details ?? {});
    else if (text !== this.#answer) this.show(answer);
    this.#answer = text;
    this.#mark("current", false);
  }
}
