import { checkSize, programFile } from "../bench/api";
import type { Limits, TextFile } from "../bench/setup";
import { onClick, part } from "../page/dom";
import { post } from "../page/request";
import { toastError } from "../page/toast";
import { count } from "../page/units";
import type { Files } from "./files";
import type { Runner } from "./runner";
import { sameName, type Workspace } from "./workspace";

const isImage = ({ name }: File) => /\.(elf|hex|ihex|ihx)$/i.test(name);
const hasMain = ({ name, text }: TextFile) => /\.(ino|pde)$/i.test(name) || /\bmain\s*(\(|:)/.test(text);

/** Takes files from the disk, chosen or dropped. Sources become tabs, and an ELF or HEX file is run as it is. */
export function startOpening(workspace: Workspace, files: Files, runner: Runner, limits: Limits): void {
  async function open(chosen: File[]): Promise<void> {
    if (chosen.length === 0) return;
    checkSize(
      chosen.reduce((sum, { size }) => sum + size, 0),
      limits,
    );
    if (chosen.some(isImage) && chosen.length > 1) {
      throw new Error("An ELF or HEX file is a whole program. Open it by itself, or open only sources.");
    }
    const read = await Promise.all(chosen.map(readFile));
    if (chosen.some(isImage)) return runner.useImage(read[0]);
    add((await post<{ files: TextFile[] }>("/api/text", { files: read })).files);
  }

  function add(added: TextFile[]): void {
    const before = workspace.files;
    const others = before.filter((old) => !added.some(({ name }) => sameName(name, old.name)));
    if (others.length + added.length > limits.files) throw new Error(`A program has at most ${limits.files} files.`);
    // Two mains cannot be linked, so files that bring their own are another program.
    const replaces = added.some(hasMain) && others.some(hasMain);
    const what = added.length === 1 ? (added[0]?.name ?? "") : count(added.length, "file");
    const first = added.find(hasMain) ?? added[0];
    runner.dropImage();
    workspace.replace(`opening ${what}`, replaces ? added : [...others, ...added], first?.name);
    const replaced = before.filter((old) => replaces || !others.includes(old)).map(({ name }) => name);
    files.offerUndo(replaced.length > 0 ? `Opened ${what} in place of ${replaced.join(", ")}.` : `Added ${what}.`);
  }

  const picker = part<HTMLInputElement>("file-picker");
  onClick("open-files", () => picker.click());
  picker.addEventListener("change", () => {
    open([...(picker.files ?? [])]).catch(toastError);
    picker.value = "";
  });

  const carriesFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files") ?? false;
  const veil = part("drop-veil");
  // Unless both are claimed, the browser leaves the page to show the file.
  for (const type of ["dragenter", "dragover"] as const) {
    addEventListener(type, (event) => {
      if (!carriesFiles(event)) return;
      event.preventDefault();
      veil.hidden = false;
    });
  }
  veil.addEventListener("dragleave", () => {
    veil.hidden = true;
  });
  addEventListener("drop", (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    veil.hidden = true;
    open([...(event.dataTransfer?.files ?? [])]).catch(toastError);
  });
}

async function readFile(file: File) {
  const content = await file.arrayBuffer().catch(() => {
    throw new Error(`${file.name} cannot be read. If it is a folder, open the files in it.`);
  });
  return programFile(file.name, new Uint8Array(content));
}
