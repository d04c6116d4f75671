// Inviting a friend, and bringing the work back to the inviter's own copy.
import type { Setup, TextFile } from "../bench/setup";
import { storedFiles } from "../editor/saving";
import type { Workspace } from "../editor/workspace";
import { answers, storedAnswers } from "../lesson/questions";
import { ask, showDialog } from "../page/dialog";
import { button, html, icon, part, setText } from "../page/dom";
import { field } from "../page/form";
import { ApiError, get, post } from "../page/request";
import { isString, Stored } from "../page/storage";
import type { Texts } from "./messages";

const LONGEST_NAME = 40;

/** A bench that this browser has shared, and the files that its own copy last had in common with it. */
interface Invitation {
  id: string;
  files: string;
}

const isInvitation = (value: unknown): value is Invitation => isString((value as Invitation | null)?.id);
const invitationOf = ({ lesson, storage }: Setup) =>
  new Stored(`invitation:${lesson === null ? "boards" : "lessons"}/${storage}`, isInvitation);
const storedName = new Stored("name", isString);
const plain = (files: TextFile[]) => files.map(({ name, text }) => ({ name, text }));

const nameField = () =>
  field(
    "Your name",
    html("input", {
      name: "name",
      required: "",
      pattern: ".*\\S.*",
      maxlength: LONGEST_NAME,
      value: storedName.read() ?? "",
    }),
    "It labels your cursor.",
  );

/** On a guest's own workbench. */
export function offerInviting(setup: Setup, workspace: Workspace): void {
  const stored = invitationOf(setup);
  const invite = async ({ name = "" }) => {
    const files = plain(workspace.files);
    const about = setup.lesson === null ? { board: setup.board.name } : { lesson: setup.lesson };
    const work = { files, answers: answers() };
    const { id } = await post<{ id: string }>("/api/together", { ...about, seed: setup.seed, work });
    storedName.write(name.trim());
    stored.write({ id, files: JSON.stringify(files) });
    location.assign(`/together/${id}#invite`);
  };
  const words =
    "You get a link to a bench with these files. Whoever has it can type and run there with you, with no account.";
  const open = () =>
    ask({
      title: "Invite a friend",
      content: [html("p", {}, words), nameField()],
      verb: "Share this bench",
      action: invite,
    });
  part("company").append(button({ id: "invite" }, open, icon("plus"), "Invite"));

  const id = stored.read()?.id;
  if (!id) return;
  get(`/api/together/${id}/versions`).then(
    () => part("company").prepend(html("a", { id: "shared-bench", href: `/together/${id}` }, "Your shared bench")),
    (error) => error instanceof ApiError && error.status === 404 && localStorage.removeItem(stored.key),
  );
}

/** Asks only once in each browser. */
export function friendsName(): Promise<string> {
  return new Promise((resolve) => {
    const known = storedName.read();
    if (known) return resolve(known);
    const action = ({ name = "" }) => {
      storedName.write(name.trim());
      resolve(name.trim());
    };
    const content = [
      html("p", {}, "A friend shares this bench with you. You type in the same files, and run one chip."),
      nameField(),
    ];
    ask({ title: "Join this bench", content, verb: "Join", action }).addEventListener("close", () => resolve("Guest"));
  });
}

export function showLink(): void {
  const link = html("input", { id: "invitation-link", readonly: "", value: location.origin + location.pathname });
  const copy = async () => {
    link.select();
    // Browsers keep the clipboard from pages that are not on HTTPS.
    const copied = await navigator.clipboard?.writeText(link.value).then(
      () => true,
      () => false,
    );
    setText(copier, copied ? "Copied" : "Press Ctrl+C to copy it");
  };
  const copier = button({ class: "primary" }, copy, "Copy the link");
  const hint = "Anyone who has it can change the files. The bench is deleted when nobody has opened it for 30 days.";
  const local = /^(localhost|127\.|\[::1])/.test(location.hostname)
    ? html("p", {}, "This address works only on this computer. For a friend elsewhere, start the server with --host.")
    : "";
  showDialog(
    "Invite a friend",
    html(
      "div",
      { class: "form" },
      field("Link to this bench", link, hint),
      local,
      html("div", { class: "actions" }, copier),
    ),
  );
  link.select();
}

/** In the inviter's browser, makes their own copy follow the shared one. What they did alone meanwhile goes under its Undo. */
export function returnWork(setup: Setup, api: string, work: Texts): void {
  const stored = invitationOf(setup);
  const invitation = stored.read();
  if (!invitation || !api.endsWith(`/${invitation.id}`)) return;
  if (setup.lesson !== null) storedAnswers(setup.storage)?.write(work.answers);
  const files = JSON.stringify(work.files);
  if (files === invitation.files) return;
  const own = storedFiles(setup).read();
  const apart = own && JSON.stringify(plain(own.files)) !== invitation.files;
  const turn = apart ? { what: "taking the shared bench’s files", undone: false, files: own.files } : own?.turn;
  if (storedFiles(setup).write({ files: work.files, active: own?.active ?? "", turn }))
    stored.write({ ...invitation, files });
}
