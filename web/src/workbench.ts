// The workbench of someone who is alone: a guest, or an instructor at a preview or a replay.
import { assemble, offerAuthoring, readSetup } from "./bench/assemble";
import { Bench } from "./bench/bench";
import { readProgress } from "./course/progress";
import { openWorkspace } from "./editor/saving";
import { Practice } from "./lesson/practice";
import { startPrediction } from "./lesson/prediction";
import { answers, onAnswer, showAnswers, storedAnswers } from "./lesson/questions";
import { offerInviting } from "./rooms/friends";

const setup = readSetup();
const { lesson, storage } = setup;
const workspace = openWorkspace(setup);
const parts = assemble(setup, workspace, new Bench(setup));
if (lesson !== null) {
  const practice = new Practice(parts, storage);
  const stored = storedAnswers(storage);
  showAnswers(stored?.read() ?? setup.answers);
  onAnswer(() => stored?.write(answers()));
  startPrediction(storage, () => practice.worked());
}
if (storage === (lesson ?? setup.board.name)) {
  offerInviting(setup, workspace);
  offerAuthoring(setup, parts);
}
// The glass must not give away a prediction that is still to be made.
if (storage !== null && document.getElementById("prediction") && !readProgress(storage)) {
  parts.runner.invite("Make your prediction, then press Run");
} else {
  parts.runner.start("run");
}
