// This tab's copy of the draft, and its way to the server: one request at a time, in order.

const PAUSE = 400;
const RETRY = 5000;
const PATIENCE = 60000;
const MOST_UNDOS = 200;

function storage() {
  try {
    return sessionStorage;
  } catch {
    return null; // the browser forbids it
  }
}

export class Draft {
  typed = new Map(); // by field, what has not been sent yet
  undos = [];
  failure = "";
  rival = null; // the revision that another tab has saved, until the teacher chooses
  #requests = 0;
  #queue = Promise.resolve();
  #timer;

  // `page` is told of each reply, and of each change of status.
  constructor({ source, revision, tab }, limits, page) {
    Object.assign(this, { source, revision, tab, limits, page });
    // Undo outlives the page. If the draft was replaced meanwhile, it brings back this tab's copy.
    const kept = JSON.parse(storage()?.getItem(limits.save) ?? "[]");
    this.undos = kept.at(-1) === source ? kept.slice(0, -1) : kept;
    this.#keepUndos();
  }

  #keepUndos() {
    for (let kept = [...this.undos, this.source]; kept.length; kept = kept.slice(kept.length / 2 + 1)) {
      try {
        return storage()?.setItem(this.limits.save, JSON.stringify(kept));
      } catch {
        // The browser's store is full: keep the later half.
      }
    }
  }

  get isBusy() {
    return this.#requests > 0 || this.typed.size > 0;
  }

  get isSaved() {
    return !this.isBusy && this.rival === null;
  }

  type(id, value, action = "set") {
    this.typed.set(id, { do: action, id, value });
    this.#sendIn(PAUSE);
    this.page.showStatus();
  }

  // Sends what was typed, then what the options ask. Resolves to the reply, or null.
  send(options = {}) {
    this.#requests += 1;
    this.page.showStatus();
    const sent = this.#queue.then(() => this.#exchange(options)).finally(() => {
      this.#requests -= 1;
      this.page.showStatus();
    });
    this.#queue = sent.catch(() => null);
    return sent;
  }

  #sendIn(delay) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.typed.size && this.send(), delay);
  }

  async #exchange(options) {
    const { edit, image, undo, overwrite, asCopy = false, tab = this.tab } = options;
    const typed = this.typed;
    this.typed = new Map();
    // Undoing drops what could not be saved, if there is any, and else the last change.
    const restored = undo && !typed.size ? this.undos.at(-1) : undefined;
    const edits = undo ? [] : [...typed.values()];
    if (restored !== undefined) edits.push({ id: "source", value: restored });
    if (edit) edits.push(edit);
    const reply = await this.#post(image, {
      source: this.source,
      revision: overwrite ? this.rival : this.revision,
      unsaved: this.rival !== null,
      as_copy: asCopy,
      edits,
      tab,
    });
    if (!reply || reply.state === "refused") {
      this.typed = new Map([...typed, ...this.typed]);
      this.failure = reply?.message ?? this.limits.unreachable;
      if (!reply) this.#sendIn(RETRY);
      return null;
    }
    this.failure = "";
    if (reply.state === "copied") return reply;
    if (restored !== undefined) this.undos.pop();
    else if (reply.source !== this.source) this.undos = [...this.undos, this.source].slice(-MOST_UNDOS);
    if (reply.state === "updated") this.undos = []; // they would undo the other tab's work
    this.rival = reply.state === "conflict" ? reply.revision : null;
    if (this.rival === null) this.revision = reply.revision;
    const changed = reply.source !== this.source || overwrite;
    Object.assign(this, { source: reply.source, tab: reply.tab });
    this.#keepUndos();
    this.page.showReply(reply, { changed, isTyping: !Object.keys(options).length });
    return reply;
  }

  async #post(image, change) {
    const { limits } = this;
    if (image?.file.size > limits.largestImage) {
      return { state: "refused", message: limits.largeImage };
    }
    if (change.edits.some(({ value }) => value.length > limits.largestSource)) {
      return { state: "refused", message: limits.largeSource };
    }
    const body = new FormData();
    body.set("change", JSON.stringify(change));
    // If the reply is lost, asking again then makes no second copy.
    if (change.as_copy) body.set("once", "1");
    if (image) {
      body.set("image", image.file);
      body.set("image_for", image.id);
    }
    const post = () => {
      body.set("csrfmiddlewaretoken", document.querySelector(TOKEN).value);
      return fetch(limits.save, {
        method: "POST",
        body,
        redirect: "error",
        signal: AbortSignal.timeout(PATIENCE),
      });
    };
    try {
      let response = await post();
      if (response.status === 403) response = await renewToken().then(post);
      const reply = await response.json();
      return reply.state ? reply : null;
    } catch {
      return null;
    }
  }
}

const TOKEN = "[name=csrfmiddlewaretoken]";

// Signing in again, in another tab, changes it.
async function renewToken() {
  const html = await (await fetch(location.href, { redirect: "error" })).text();
  const { value } = new DOMParser().parseFromString(html, "text/html").querySelector(TOKEN);
  for (const field of document.querySelectorAll(TOKEN)) field.value = value;
}
