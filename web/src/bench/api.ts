// The HTTP half of docs/protocol.md.
import type { Limits, TextFile } from "./setup";

export interface ProgramFile {
  name: string;
  base64: string;
}

/** By the name of the check that asks. */
export type Answers = Record<string, string>;

export interface Diagnostic {
  file: string;
  line: number;
  column: number;
  severity: "error" | "warning" | "note";
  message: string;
}

export interface Check {
  name: string;
  title: string;
  passed: boolean;
  weight: number;
  points: number;
  message: string;
  evidence?: Evidence;
}

export interface Evidence {
  segment: number;
  secondsPerDivision: number;
  vccVolts: number;
}

export interface Grade {
  passed: boolean;
  score: number;
  checks: Check[];
  notices: string[];
}

export interface Report {
  status: "ok" | "compile-error" | "refused";
  diagnostics: Diagnostic[];
  flashBytes?: number;
  ramBytes?: number;
  grade?: Grade;
  hex?: string;
}

/** The server cuts off a far larger upload, and a browser reports that only as a broken network. */
export function checkSize(bytes: number, { uploadBytes }: Limits): void {
  if (bytes <= uploadBytes) return;
  throw new Error(`The files have ${Math.ceil(bytes / 1024)} kB, and the lab takes at most ${uploadBytes / 1024} kB.`);
}

export function checkProgramSize(files: ProgramFile[], limits: Limits): void {
  checkSize(
    files.reduce((sum, { base64 }) => sum + (3 * base64.length) / 4, 0),
    limits,
  );
}

export const sourceFile = ({ name, text }: TextFile) => programFile(name, new TextEncoder().encode(text));

export function programFile(name: string, bytes: Uint8Array): ProgramFile {
  return { name, base64: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")) };
}
