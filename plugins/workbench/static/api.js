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
  throw new Error(refusal.error);
}

export const ask = async (job, body) => (await post(job, body)).json();

/** A part of the page that shows the answer to one question. */
export class Live {
  static all = [];
  #shown = null;
  #isAsking = false;
  #timer;

  /**
   * `question()` gives the request, or null while the region is not wanted. `attachments()` adds
   * what is too large to compare. A `pause` in the typing is awaited before slow work.
   */
  constructor(job, region, { question, show, refuse, attachments = () => ({}), pause = 0 }) {
    Object.assign(this, { job, region, question, show, refuse, attachments, pause });
    Live.all.push(this);
  }

  /** Ask again though nothing here has changed: a provision's file may have. */
  forget() {
    this.#shown = null;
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

  // One request at a time: an answer that the typing has overtaken is dropped.
  async #send() {
    const question = this.question();
    if (this.#isAsking || !question) return;
    const key = JSON.stringify(question);
    this.#isAsking = true;
    const answer = await ask(this.job, { ...question, ...this.attachments() }).catch((e) => e);
    this.#isAsking = false;
    if (key !== JSON.stringify(this.question())) return this.#send();
    clearTimeout(this.#timer);
    if (answer instanceof Offline) return this.#mark("void", false);
    this.#shown = key;
    if (answer.blocked) return this.#mark("void", false);
    if (answer instanceof Error) this.refuse(answer.message);
    else this.show(answer);
    this.#mark("current", false);
  }
}
