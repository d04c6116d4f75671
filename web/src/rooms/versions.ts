import { showDialog } from "../page/dialog";
import { button, html, setText } from "../page/dom";
import { get, messageOf } from "../page/request";
import { Comparison } from "./comparison";
import type { Texts } from "./messages";

const KINDS = { run: "Run", check: "Check", submission: "Submission", kept: "Kept", brought: "Brought along" };

export interface Version {
  number: number;
  kind: keyof typeof KINDS;
  author: string;
  note: string;
  built: boolean;
  createdAt: string;
}

interface Entry {
  /** Completes "Restore …". */
  name: string;
  title: string;
  detail: string;
  texts(): Promise<Texts>;
}

/** The versions of one bench, and for a learner the work of their former teams. */
export class Versions {
  constructor(
    private readonly api: string,
    private readonly earlierPath: string | undefined,
    private readonly timeZone: string | undefined,
    private readonly now: () => Texts,
    /** None for someone who only looks. */
    private readonly restore: ((name: string, texts: Texts) => void) | undefined,
  ) {}

  async list(): Promise<Version[]> {
    return (await get<{ versions: Version[] }>(`${this.api}/versions`)).versions;
  }

  texts(number: number): Promise<Texts> {
    return get(`${this.api}/versions/${number}`);
  }

  async earlier(): Promise<Texts[]> {
    return this.earlierPath ? (await get<{ earlier: Texts[] }>(this.earlierPath)).earlier : [];
  }

  async open(): Promise<void> {
    const [earlier, versions] = await Promise.all([this.earlier(), this.list()]);
    const entries = [...earlier.map(earlierEntry), ...versions.map((version) => this.entry(version))];
    if (entries.length > 0) this.show(entries);
    else showDialog("Versions", html("p", {}, "There are none yet. Each run and each check keeps one."));
  }

  private show(entries: Entry[]): void {
    const comparison = new Comparison();
    const heading = html("strong");
    const options = entries.map(({ title }, index) => html("option", { value: index }, title));
    const other = html("select", {}, html("option", { value: -1 }, "the bench as it is now"), ...options);
    let chosen: { entry: Entry; texts?: Texts } | undefined;
    const restore = button(
      { class: "primary", id: "restore" },
      () => {
        if (!chosen?.texts) return;
        dialog.close();
        this.restore?.(chosen.entry.name, chosen.texts);
      },
      "Restore",
    );
    const choose = async (entry: Entry) => {
      const choice: typeof chosen = { entry };
      chosen = choice;
      for (const [index, item] of items.entries()) item.ariaCurrent = String(entries[index] === entry);
      setText(heading, entry.title);
      restore.disabled = true;
      try {
        const [left, right] = await Promise.all([entry.texts(), entries[Number(other.value)]?.texts() ?? this.now()]);
        if (chosen !== choice) return;
        choice.texts = left;
        restore.disabled = false;
        comparison.show(left, right);
      } catch (error) {
        if (chosen === choice) comparison.say(messageOf(error));
      }
    };
    const items = entries.map((entry) =>
      button({}, () => choose(entry), html("b", {}, entry.title), html("small", {}, entry.detail)),
    );
    other.addEventListener("change", () => chosen && choose(chosen.entry));
    const sides = html(
      "div",
      { class: "sides" },
      html("div", {}, heading, this.restore ? restore : ""),
      html("label", {}, "Compared with", other),
    );
    const list = html("ul", { "aria-label": "Versions, newest first" }, ...items.map((item) => html("li", {}, item)));
    const dialog = showDialog("Versions", html("div", { class: "versions" }, list, sides, comparison.element));
    dialog.id = "versions";
    dialog.addEventListener("close", () => comparison.say(""));
    items[0]?.click();
  }

  private entry({ number, kind, author, note, built, createdAt }: Version): Entry {
    const time = new Date(createdAt).toLocaleString(undefined, {
      dateStyle: "medium",
      timeStyle: "short",
      timeZone: this.timeZone,
    });
    const failed = !built && kind !== "kept" && kind !== "brought" ? ", did not compile" : "";
    return {
      name: `version ${number}`,
      title: `${number}. ${note || KINDS[kind]}${failed}`,
      detail: `${author}, ${time}`,
      texts: () => this.texts(number),
    };
  }
}

function earlierEntry(texts: Texts): Entry {
  return { name: "earlier work", title: texts.note, detail: "Your work before this team", texts: async () => texts };
}
