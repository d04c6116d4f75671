import { button, html } from "../page/dom";
import type { Draft, Tab } from "./draft";
import { Fields, iconButton } from "./fields";
import { grid, undoably } from "./lists";
import { pictureStem } from "./picture-names";
import { contentOfFile, fileButton, takeWithin } from "./uploads";

const TEXT = "lesson.md";
const MOST_PICTURE_BYTES = 2 << 20;
const ENDINGS: Record<string, string> = { "image/png": "png", "image/jpeg": "jpg", "image/svg+xml": "svg" };

export function textTab(draft: Draft): Tab {
  const { folder, code, manifest } = draft;
  const form = new Fields(draft, manifest);
  const insert = (name: string) =>
    code.insert(`![${name.replace(/\.\w+$/, "").replaceAll("-", " ")}](pictures/${name.replaceAll(" ", "%20")})`);
  const add = async (file: File) => {
    const ending = ENDINGS[file.type];
    if (!ending) throw new Error(`${file.name} is no picture that a lesson can show. Use SVG, PNG or JPEG.`);
    const name = `${pictureStem(file.name, folder.names("pictures"))}.${ending}`;
    folder.put(`pictures/${name}`, await contentOfFile(file));
    draft.refresh();
    insert(name);
  };
  const take = (event: Event, files: FileList | undefined) => {
    if (!files?.length || code.element.querySelector(".is-prose") === null) return;
    event.preventDefault();
    event.stopPropagation();
    for (const file of files) takeWithin(file, MOST_PICTURE_BYTES, add);
  };
  code.element.addEventListener("paste", (event) => take(event, event.clipboardData?.files), true);
  code.element.addEventListener("drop", (event) => take(event, event.dataTransfer?.files), true);

  const picture = (name: string) =>
    html(
      "span",
      { class: "chip" },
      button({ class: "link", title: "Put it in the text" }, () => insert(name), name),
      iconButton("cross", `Delete ${name}`, () =>
        undoably(draft, `Deleted ${name}.`, () => folder.remove(`pictures/${name}`)),
      ),
    );
  const heading = () =>
    html(
      "div",
      { class: "strip" },
      grid(
        form.text("Title", ["title"], { words: true }),
        form.text("Summary, for the course page", ["summary"], { words: true }),
      ),
    );
  return {
    view: "page",
    render: () => [
      manifest.readable ? heading() : "",
      html(
        "div",
        { class: "bar wraps" },
        html("h2", {}, "Text, in Markdown"),
        ...folder.names("pictures").map(picture),
        fileButton("Add a picture…", ".svg,.png,.jpg,.jpeg", MOST_PICTURE_BYTES, add),
      ),
      code.show(TEXT),
    ],
  };
}
