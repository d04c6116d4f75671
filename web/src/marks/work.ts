import { cppLanguage } from "@codemirror/lang-cpp";
import { classHighlighter, highlightCode } from "@lezer/highlight";
import { html } from "../page/dom";
import type { Work } from "./api";

const LONGEST_COLOURED = 100_000;

/** A program and its answers, to be read. */
export function showWork({ files, answers }: Work): HTMLElement {
  const given = Object.entries(answers).flatMap(([name, answer]) => [
    html("dt", {}, name),
    html("dd", {}, answer || "no answer"),
  ]);
  return html(
    "div",
    { class: "work" },
    given.length > 0 ? html("section", {}, html("h3", {}, "Answers"), html("dl", {}, ...given)) : "",
    ...files.map(({ name, bytes, text }) =>
      html(
        "section",
        {},
        html("h3", {}, name),
        text === undefined ? html("p", { class: "quiet" }, `Not text: ${bytes} bytes.`) : listing(name, text),
      ),
    ),
  );
}

function listing(name: string, text: string): HTMLElement {
  const pre = html("pre", { class: "source" });
  if (text.length > LONGEST_COLOURED) {
    pre.append(text);
    return pre;
  }
  const newLine = () => pre.appendChild(html("span", { class: "line" }));
  let line = newLine();
  highlightCode(
    text.trimEnd(),
    cppLanguage.parser.parse(/\.(s|sx|asm|hex)$/i.test(name) ? "" : text),
    classHighlighter,
    (code, classes) => line.append(classes ? html("span", { class: classes }, code) : code),
    () => {
      line.append("\n");
      line = newLine();
    },
  );
  return pre;
}
