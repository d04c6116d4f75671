// The programs of a lesson, each of which goes by its folder.
import type { Folder } from "./folder";
import { Words, YamlFile } from "./yaml-file";

export const ANSWERS = "answers.yaml";

export const places = (folder: Folder) => [
  "solution",
  "starter",
  ...["right", "wrong"]
    .flatMap((kind) => folder.names(kind).map((name) => `${kind}/${name}`))
    .filter((place) => !folder.get(place)),
];

export const answersOf = (folder: Folder, place: string) => new YamlFile(folder, `${place}/${ANSWERS}`);

/** A file with no answers left in it goes, since a lesson without questions may have none. */
export function setAnswer(folder: Folder, place: string, check: string, answer: string): void {
  const file = answersOf(folder, place);
  if (answer.trim()) file.set([check], new Words(answer.trim()));
  else if (file.has([check]) && file.keys([]).length === 1) folder.remove(file.path);
  else file.remove([check]);
}
