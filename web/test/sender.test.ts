import assert from "node:assert/strict";
import { webcrypto } from "node:crypto";
import { test } from "node:test";
import { Sender } from "../src/marks/sender";

// Node 18 does not have it as a global.
if (!globalThis.crypto) Object.assign(globalThis, { crypto: webcrypto });

const program = (base64: string) => [{ name: "main.c", base64 }];

/** Answers with these statuses in turn, where 0 is a lost connection, and gives the addresses that were asked. */
function serve(...statuses: number[]): string[] {
  const asked: string[] = [];
  globalThis.fetch = async (path) => {
    asked.push(String(path));
    const status = statuses.shift();
    if (!status) throw new TypeError("lost");
    return new Response(JSON.stringify({ id: "s", message: "No attempts left" }), { status });
  };
  return asked;
}

test("work whose answer was lost goes again with the same key", async () => {
  const asked = serve(0, 202);
  await new Sender("/s").send(program("a"), {}, () => {});
  assert.deepEqual(asked, [asked[0], asked[0]]);
});

test("a double click is one submission, and other work is another", async () => {
  const asked = serve(202, 202, 202);
  const sender = new Sender("/s");
  for (const text of ["a", "a", "b"]) await sender.send(program(text), {}, () => {});
  assert.equal(asked[1], asked[0]);
  assert.notEqual(asked[2], asked[0]);
});

test("a refusal is not sent again", async () => {
  const asked = serve(409);
  await assert.rejects(
    new Sender("/s").send(program("a"), {}, () => {}),
    /No attempts left/,
  );
  assert.equal(asked.length, 1);
});
