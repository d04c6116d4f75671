import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { parse } from "yaml";
import { Folder } from "../src/studio/folder";
import { Words, YamlFile } from "../src/studio/yaml-file";

function opened(text: string) {
  const folder = new Folder();
  folder.write("lesson.yaml", text);
  return { file: new YamlFile(folder, "lesson.yaml"), text: () => folder.text("lesson.yaml") };
}

test("an edit leaves comments, unknown keys and other values as they were written", () => {
  const before = "# Top\nformat: 1\nfuture: {a: 007, b: 3.10}\nchecks:\n  # Why\n  - {name: dc, weight: 2} # two\n";
  const { file, text } = opened(before);
  file.set(["checks", 0, "weight"], "3");
  assert.equal(text(), before.replace("weight: 2", "weight: 3"));
});

test("whatever is typed reads back the same, on a line of its own or inside braces", () => {
  const typed = [
    "007",
    " 1.5 ",
    "null",
    "no",
    "a: b",
    "a, b]",
    "#1",
    "- x",
    "Why?",
    '"',
    "*x",
    "",
    "é€",
    "a\n b\n",
    "~",
  ];
  for (const words of typed) {
    const { file, text } = opened("title: x\nchecks: [{title: x}]\n");
    file.set(["title"], new Words(words));
    file.set(["checks", 0, "title"], new Words(words));
    assert.deepEqual(parse(text(), { version: "1.1" }), { title: words, checks: [{ title: words }] });
  }
});

test("an edit under an alias changes that place alone, and an alias outlives its anchor", () => {
  const { file, text } = opened("a: &parts {clock: 1%}\nb: *parts\nc: *parts\n");
  file.set(["b", "clock"], "2%");
  file.remove(["a"]);
  assert.deepEqual(parse(text()), { b: { clock: "2%" }, c: { clock: "1%" } });
});

test("a list grows from a key with no value, and goes with its last item", () => {
  const { file, text } = opened("title: x\nhints:\n");
  file.append(["hints"], "Look");
  assert.equal(text(), "title: x\nhints:\n  - Look\n");
  file.prune(["hints", 0]);
  assert.equal(text(), "title: x\n");
});

test("a file that is not YAML is never rewritten", () => {
  const { file, text } = opened("title: [");
  assert.throws(() => file.set(["title"], "x"), /Mend it under Files/);
  assert.equal(text(), "title: [");
});

test("every built-in lesson says the same after an edit of its title", () => {
  const lessons = readdirSync("../lessons").filter((name) => !["boards", "templates"].includes(name));
  assert.ok(lessons.length > 10);
  for (const lesson of lessons) {
    const before = readFileSync(`../lessons/${lesson}/lesson.yaml`, "utf8");
    const { file, text } = opened(before);
    file.set(["title"], "Mine");
    assert.deepEqual(parse(text()), { ...parse(before), title: "Mine" });
  }
});
