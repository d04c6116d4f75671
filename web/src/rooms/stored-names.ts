import { isString, Stored } from "../page/storage";

/** The names in the browser's storage that start with a prefix, as `Stored` takes them. */
export function storedNames(prefix: string): string[] {
  const { key } = new Stored(prefix, isString);
  try {
    return Object.keys(localStorage).flatMap((other) =>
      other.startsWith(key) ? prefix + other.slice(key.length) : [],
    );
  } catch {
    return [];
  }
}
