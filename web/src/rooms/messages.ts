// The messages of docs/api/rooms.md.
import type { Answers, Report } from "../bench/api";
import type { TextFile } from "../bench/setup";

export type Op =
  | { op: "change"; file: string; changes: unknown }
  | { op: "create"; file: string; name: string; text: string }
  | { op: "rename"; file: string; name: string }
  | { op: "delete"; file: string }
  | { op: "answer"; name: string; value: string };

export interface Texts {
  note: string;
  files: TextFile[];
  answers: Answers;
}

export interface Push {
  type: "push";
  sequence: number;
  base: number;
  ops: Op[];
  keep: Texts[];
}

export interface Welcome {
  type: "welcome";
  peer: number;
  revision: number;
  accepted: number;
  files: Required<TextFile>[];
  answers: Answers;
  missed: { own: boolean; ops: Op[] }[];
  lessonVersion: string;
}

export type Role = "member" | "helper" | "watcher";

export interface Presence {
  peer: number;
  name: string;
  role: Role;
}

export interface Cursor {
  file: string;
  anchor: number;
  head: number;
}

export type News =
  | Welcome
  | { type: "ack" | "stale"; revision: number }
  | { type: "edit"; revision: number; peer: number; ops: Op[] }
  | { type: "refused" | "unsaved" | "problem"; text: string }
  | { type: "people"; people: Presence[] }
  | ({ type: "cursor"; peer: number; revision: number } & Cursor)
  | { type: "ran"; version: number; by: string; report: Report }
  | { type: "checked"; by: string; report: Report }
  | { type: "marks" };

/** What the server writes into the page of a shared bench; see Sharing.java. */
export interface Sharing {
  api: string;
  mostCharacters: number;
  lessonVersion: string;
  seat: InClass | null;
}

export interface InClass {
  classId: string;
  className: string;
  timeZone: string;
  teamId: string;
  teamName: string;
  person: { id: string; name: string; role: Role };
  teacher: boolean;
}
