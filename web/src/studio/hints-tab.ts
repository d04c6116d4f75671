import { button, html } from "../page/dom";
import type { Draft, Tab } from "./draft";
import { Fields } from "./fields";
import { addButton, addCard, cards, grid, section, undoably, unreadable } from "./lists";
import { placed } from "./mistakes";

const HINTS = ["hints"];
const PREDICTION = ["prediction"];

export function hintsTab(draft: Draft): Tab {
  const { manifest } = draft;
  const form = new Fields(draft, manifest);
  const hints = () =>
    section(
      "Hints",
      "The learner opens them one at a time.",
      [addButton("Add a hint", () => addCard(form, HINTS, ""))],
      cards(form, HINTS, (item, index) => ({
        name: `hint ${index + 1}`,
        summary: () => [html("b", {}, String(index + 1)), html("span", {}, manifest.text(item))],
        fields: [form.area("The hint, in Markdown", item, { keep: true })],
      })),
    );
  const prediction = () => {
    const about =
      "An ungraded question, to answer before anything runs. It goes where the text has the paragraph [prediction].";
    const add = () => {
      manifest.set(PREDICTION, {
        question: "What will the glass show?",
        options: ["Nothing", "Every segment"],
        answer: "Nothing",
        explanation: "Say why.",
      });
      draft.refresh("prediction.question");
    };
    if (!manifest.has(PREDICTION)) return section("Prediction", about, [addButton("Add a prediction", add)]);
    const remove = () => undoably(draft, "Removed the prediction.", () => manifest.remove(PREDICTION));
    const fields = grid(
      form.text("Question", [...PREDICTION, "question"], { words: true }),
      ...form.options(PREDICTION),
      form.area("Explanation, shown once the learner has chosen", [...PREDICTION, "explanation"]),
    );
    return section("Prediction", about, [button({}, remove, "Remove")], placed(fields, manifest, PREDICTION));
  };
  const update = () => {
    const predicting = document.activeElement?.getAttribute("name")?.startsWith("prediction");
    document.querySelector(predicting ? "#page-view .ask" : "#hints")?.scrollIntoView({ block: "nearest" });
  };
  return {
    view: "page",
    update,
    render: () => (manifest.readable ? [hints(), prediction()] : unreadable(draft, manifest)),
  };
}
