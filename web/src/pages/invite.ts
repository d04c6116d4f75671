import { html, onClick, part, setText } from "../page/dom";
import { put } from "../page/request";
import { toastError } from "../page/toast";
import { count } from "../page/units";
import { api, type TeacherView, watchPeople } from "../people/feed";
import { copy } from "../people/parts";

let locked = !part("locked").hidden;

watchPeople<TeacherView>((view) => {
  if (view.code !== part("class-code").textContent) location.reload();
  locked = view.locked;
  part("locked").hidden = !locked;
  setText(part("lock"), locked ? "Unlock the class" : "Lock the class");
  // The newest first, so that each sees their own name even when not all fit.
  const arrived = view.learners
    .flatMap(({ name, arrivedAt }) => (arrivedAt ? [{ name, at: Date.parse(arrivedAt) }] : []))
    .sort((a, b) => b.at - a.at);
  const expected = view.learners.length > arrived.length ? ` of ${view.learners.length}` : "";
  setText(part("arrived"), arrived.length ? `${count(arrived.length, "learner")}${expected} in` : "Nobody is in yet");
  part("arrivals").replaceChildren(...arrived.map(({ name }) => html("li", {}, name)));
});

onClick("copy-link", () => copy(part("join-link")));
onClick("full-screen", () => part("poster").requestFullscreen().catch(toastError));
onClick("lock", () => put(api("/lock"), { locked: !locked }).catch(toastError));
