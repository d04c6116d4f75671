// The pages by which people come in. Each has some of these forms.
import { onSubmit } from "../page/form";
import { post, remove } from "../page/request";
import { toastError } from "../page/toast";
import { enter, startCodeForm } from "../people/entering";

function withForm(id: string, start: (form: HTMLFormElement) => void): void {
  const form = document.querySelector<HTMLFormElement>(`#${id}`);
  if (form) start(form);
}

function signInBy(path: string): (form: HTMLFormElement) => void {
  return (form) =>
    onSubmit(form, async (values) => {
      await post(path, values);
      location.replace(form.dataset.next ?? "/teach");
    });
}

const { class: classId = "", code } = document.querySelector<HTMLElement>("#joining")?.dataset ?? {};

withForm("setup-form", signInBy("/api/accounts"));
withForm("sign-in-form", signInBy("/api/session"));
withForm("code-form", startCodeForm);
withForm("join-form", (form) => onSubmit(form, ({ nickname }) => enter(classId, "join", { code, nickname })));
document.querySelector("#not-me")?.addEventListener("click", () => {
  remove(`/api/classes/${classId}/session`).then(() => location.reload(), toastError);
});
