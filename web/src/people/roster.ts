// Importing a roster: a file or pasted names, a preview, and then the rows that the teacher keeps.
import { ask } from "../page/dialog";
import { html, redraw, setText } from "../page/dom";
import { field } from "../page/form";
import { messageOf, post } from "../page/request";
import { toast } from "../page/toast";
import { count } from "../page/units";
import { api, classId } from "./feed";

const HOLDS = {
  NAME: "Name",
  FIRST: "First name",
  LAST: "Last name",
  STUDENT_ID: "Student id",
  TEAM: "Team",
  UNUSED: "Not used",
};
const FATES = { NEW: "New", PRESENT: "In the class already", SKIPPED: "Skipped" };
const CODE_PAGES = {
  "": "As detected",
  "UTF-8": "Unicode (UTF-8)",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-1257": "Baltic",
  "windows-1252": "Western (Windows)",
  "x-MacRoman": "Western (Mac)",
  IBM850: "Western (DOS)",
  GB18030: "Chinese, simplified",
  Big5: "Chinese, traditional",
  "windows-31j": "Japanese",
  "x-windows-949": "Korean",
};
const TYPING_PAUSE_MS = 300;

interface Entry {
  name: string;
  studentId: string;
  team: string;
}

interface Row {
  line: number;
  entry: Entry;
  fate: keyof typeof FATES;
  note: string;
}

interface Preview {
  columns: { heading: string; sample: string; holds: keyof typeof HOLDS }[];
  rows: Row[];
}

const options = (labels: Record<string, string>) =>
  Object.entries(labels).map(([value, label]) => html("option", { value }, label));

class RosterPreview {
  encoding = "";
  private readonly columns = html("div", { class: "roster-columns" });
  private readonly rows = html("tbody");
  private readonly table = html(
    "div",
    { class: "roster-rows", tabindex: 0, role: "group", "aria-label": "Preview", hidden: "" },
    html(
      "table",
      { class: "rows" },
      html(
        "thead",
        {},
        html("tr", {}, ...["Line", "Name", "Student id", "Team", "Result"].map((text) => html("th", {}, text))),
      ),
      this.rows,
    ),
  );
  private readonly summary = html("p", { id: "roster-summary", role: "status" });
  readonly content = [this.columns, this.table, this.summary];
  private kept = new Set<Row>();
  private asked = 0;
  private shown = 0;

  /** Only what the teacher has been shown. */
  entries(): Entry[] {
    if (this.shown !== this.asked) throw new Error("The preview is on its way. Look it over first.");
    if (this.kept.size === 0) throw new Error("There is nobody to import. Choose a file, or paste names.");
    return [...this.kept].sort((a, b) => a.line - b.line).map(({ entry }) => entry);
  }

  async read(file: Blob, { columns = [] as string[], delayMs = 0 } = {}): Promise<void> {
    const turn = ++this.asked;
    await new Promise((resolve) => setTimeout(resolve, delayMs));
    if (turn !== this.asked) return;
    const query = new URLSearchParams(columns.map((column) => ["column", column]));
    if (this.encoding) query.set("encoding", this.encoding);
    const answer = await post<Preview>(api(`/roster/preview?${query}`), file).catch(messageOf);
    if (turn !== this.asked) return;
    this.shown = turn;
    const failed = typeof answer === "string";
    this.show(file, failed ? { columns: [], rows: [] } : answer);
    this.summary.className = failed ? "problem" : "";
    if (failed) setText(this.summary, answer);
  }

  private show(file: Blob, { columns, rows }: Preview): void {
    const selects: HTMLSelectElement[] = [];
    const fields = columns.map(({ heading, sample, holds }, index) => {
      const select = html("select", { "data-key": index }, ...options(HOLDS));
      select.value = holds;
      select.addEventListener("change", () => {
        const replaced = selects.find((other) => other !== select && other.value === select.value);
        if (replaced) replaced.value = "UNUSED";
        this.read(file, { columns: selects.map(({ value }) => value) });
      });
      selects.push(select);
      const label = field(heading || `Column ${index + 1}`, select, sample);
      label.hidden = !sample;
      return label;
    });
    redraw(this.columns, fields);
    this.kept = new Set(rows.filter(({ fate }) => fate !== "SKIPPED"));
    this.rows.replaceChildren(...rows.map((row) => this.row(row, rows.length)));
    this.table.hidden = rows.length === 0;
    this.sumUp(rows.length);
  }

  private row(row: Row, total: number): HTMLElement {
    const { line, entry, fate, note } = row;
    const box = html("input", { type: "checkbox", "aria-label": `Import line ${line}, ${entry.name}` });
    box.checked = this.kept.has(row);
    box.disabled = fate === "SKIPPED";
    box.addEventListener("change", () => {
      if (!this.kept.delete(row)) this.kept.add(row);
      this.sumUp(total);
    });
    const tone = { NEW: "is-good", PRESENT: "", SKIPPED: "is-warning" }[fate];
    return html(
      "tr",
      {},
      html("td", {}, html("label", { class: "people-choice" }, box, String(line))),
      ...[entry.name, entry.studentId, entry.team].map((text) => html("td", {}, text)),
      html("td", {}, html("span", { class: `pill ${tone}` }, FATES[fate]), ` ${note}`),
    );
  }

  private sumUp(total: number): void {
    const added = [...this.kept].filter(({ fate }) => fate === "NEW").length;
    const present = this.kept.size - added;
    setText(this.summary, `${added} new, ${present} in the class already, ${total - this.kept.size} skipped.`);
  }
}

export function askRoster(): void {
  const preview = new RosterPreview();
  const picker = html("input", { id: "roster-file", type: "file" });
  const pasted = html("textarea", { id: "roster-text", rows: 3, spellcheck: "false" });
  const codePage = html("select", { id: "roster-encoding" }, ...options(CODE_PAGES));
  const alphabet = field("If the letters look wrong, read it as", codePage);
  const readFile = () => {
    const file = picker.files?.[0];
    alphabet.hidden = !file;
    preview.encoding = file ? codePage.value : "";
    if (file) preview.read(file);
  };
  readFile();
  codePage.addEventListener("change", readFile);
  picker.addEventListener("change", () => {
    codePage.value = "";
    readFile();
  });
  pasted.addEventListener("input", () => {
    picker.value = "";
    readFile();
    preview.read(new Blob([pasted.value]), { delayMs: TYPING_PAUSE_MS });
  });
  const sources = html(
    "div",
    { class: "roster-sources" },
    field("A CSV file", picker, "Names, and perhaps ids and teams."),
    field("Or paste names, one on each line", pasted),
    alphabet,
  );
  ask({
    title: "Import a roster",
    content: [sources, ...preview.content],
    verb: "Import",
    action: async () => {
      const { added } = await post<{ added: number }>(api("/roster"), { entries: preview.entries() });
      toast(`${count(added, "learner")} added. Each comes in with their personal code.`, {
        "Print the codes": () => location.assign(`/classes/${classId()}/learners/slips`),
      });
    },
  }).classList.add("roster");
}
