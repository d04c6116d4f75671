import { programFile } from "../bench/api";
import { button, html } from "../page/dom";
import { post } from "../page/request";
import { toastError } from "../page/toast";
import type { Content } from "./folder";

export const MOST_FOLDER_BYTES = 16 << 20;

/** A button that asks for files, and tells of whatever goes wrong with each. */
export function fileButton(
  label: string,
  accept: string,
  mostBytes: number,
  take: (file: File) => Promise<void>,
): HTMLElement {
  const picker = html("input", { type: "file", accept, hidden: "" });
  picker.addEventListener("change", async () => {
    const file = picker.files?.[0];
    picker.value = "";
    if (file) await takeWithin(file, mostBytes, take);
  });
  return html(
    "span",
    {},
    button({ name: label }, () => picker.click(), label),
    picker,
  );
}

export async function takeWithin(file: File, mostBytes: number, take: (file: File) => Promise<void>): Promise<void> {
  try {
    if (file.size > mostBytes)
      throw new Error(`${file.name} has ${Math.ceil(file.size / 1024)} KiB, and the limit is ${mostBytes / 1024} KiB.`);
    await take(file);
  } catch (error) {
    toastError(error);
  }
}

/** Its encoding is the server's to find. */
export async function contentOfFile(file: File): Promise<Content> {
  const upload = programFile(file.name, new Uint8Array(await file.arrayBuffer()));
  const decoding = /^image\/(png|jpeg)/.test(file.type)
    ? undefined
    : post<{ files: { text: string }[] }>("/api/text", { files: [upload] });
  const decoded = await decoding?.catch(() => undefined);
  return { base64: upload.base64, text: decoded?.files[0]?.text ?? null };
}

export const uploadButton = (
  label: string,
  accept: string,
  mostBytes: number,
  take: (name: string, content: Content) => void,
) => fileButton(label, accept, mostBytes, async (file) => take(file.name, await contentOfFile(file)));

/** Sends a lesson's zip, which may be a little larger than what is in it. */
export const zipButton = (label: string, send: (query: string, zip: File) => Promise<void>) =>
  fileButton(label, ".zip", 2 * MOST_FOLDER_BYTES, (file) => send(`?name=${encodeURIComponent(file.name)}`, file));
