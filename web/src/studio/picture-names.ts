import { freeName } from "./draft";

/** What to call an added picture, without its ending: a name that Markdown can link to as it is, and that none has. */
export function pictureStem(fileName: string, taken: string[]): string {
  const stemOf = (name: string) => name.replace(/\.[^.]*$/, "").toLowerCase();
  const stem = stemOf(fileName)
    .normalize()
    .replace(/[^\p{L}\d]+/gu, "-")
    .slice(0, 60)
    .replace(/^-|-$/g, "");
  return freeName(stem || "picture", taken.map(stemOf));
}
