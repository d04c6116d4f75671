import assert from "node:assert/strict";
import { test } from "node:test";
import { LineMap } from "../src/debugger/lines";

const map = (built: string, now: string) => new LineMap([...built].join("\n"), [...now].join("\n"));

test("built lines are found after insertions, deletions and changes in place", () => {
  const found = (now: string) => [1, 2, 3, 4].map((line) => map("abcd", now).inEditor(line));
  assert.deepEqual(found("xyabcd"), [3, 4, 5, 6]);
  assert.deepEqual(found("acd"), [1, 0, 2, 3]);
  assert.deepEqual(found("xaBcyd"), [2, 3, 4, 6]);
});

test("a new line hangs on the built line above it", () => {
  assert.deepEqual(map("ab", "axyb").anchor(3), { line: 1, below: 2 });
  assert.deepEqual(map("", "ab").anchor(2), { line: 0, below: 2 });
  assert.equal(map("ab", "zaxyb").inEditor(1, 2), 4);
});

test("a line that was changed in place is not as it was built", () => {
  assert.deepEqual(
    [1, 2].map((line) => map("ab", "aB").isAsBuilt(line)),
    [true, false],
  );
});
