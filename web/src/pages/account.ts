import { showDialog } from "../page/dialog";
import { button, html, onClick, part, redraw } from "../page/dom";
import { onSubmit } from "../page/form";
import { get, post, put, remove } from "../page/request";
import { toast, toastError } from "../page/toast";
import { copy, rowButton } from "../people/parts";

interface Invitation {
  id: string;
  invitee: string;
  expiresAt: string;
}

async function showInvitations(): Promise<void> {
  const invitations = await get<Invitation[]>("/api/invitations");
  redraw(
    part("invitations"),
    invitations.map(({ id, invitee, expiresAt }) => {
      const until = new Date(expiresAt).toLocaleDateString("en", { dateStyle: "medium" });
      const revoke = () => remove(`/api/invitations/${id}`).then(showInvitations).catch(toastError);
      return html(
        "li",
        {},
        html("span", {}, html("bdi", {}, invitee), html("span", { class: "quiet" }, ` until ${until}`)),
        rowButton(id, "Revoke", invitee, revoke),
      );
    }),
  );
}

const passwordForm = part<HTMLFormElement>("password-form");
const inviteForm = part<HTMLFormElement>("invite-form");

onClick("sign-out", () => remove("/api/session").then(() => location.replace("/sign-in"), toastError));
onSubmit(part("name-form"), (values) => put("/api/account/name", values).then(() => location.reload()));
onSubmit(passwordForm, async (values) => {
  await put("/api/account/password", values);
  passwordForm.reset();
  toast("Your password is changed, and other browsers are signed out.");
});
onSubmit(inviteForm, async (values) => {
  const link = html("code", { class: "join-link" }, (await post<{ link: string }>("/api/invitations", values)).link);
  inviteForm.reset();
  const copyButton = button({ class: "primary" }, () => copy(link), "Copy link");
  showDialog(
    `A link for ${values.name}`,
    html(
      "div",
      { class: "form" },
      html("p", {}, "Pass it on now: it is shown only this once."),
      link,
      html("div", { class: "actions" }, copyButton),
    ),
  );
  await showInvitations();
});
showInvitations().catch(toastError);
