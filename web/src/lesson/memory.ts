import { Stored } from "../page/storage";

/** Something that the browser keeps about a lesson, unless the page's setup gives it no storage. */
export function remembered<T>(kind: string, storage: string | null, isValid: (value: unknown) => value is T) {
  return storage === null ? undefined : new Stored(`${kind}:${storage}`, isValid);
}
