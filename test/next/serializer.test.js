// Needs `node --conditions=react-server`.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { describe, test } from "node:test";
import { errorsWithProtoKey, failures, outputs, reports, successes } from "../support/sendable.js";
import { buildApp, emuIn } from "./build.js";

const require = createRequire(import.meta.url);
const load = (side) => require(`next/dist/compiled/react-server-dom-webpack/${side}.edge.js`);

/** From a server action or component to the page. */
function send(value) {
  const stream = load("server").renderToReadableStream(value, {}, { onError: () => "refused" });
  return load("client").createFromReadableStream(stream, { serverConsumerManifest: {} });
}

test("the values hold every documented issue code", () => {
  const page = readFileSync(new URL("../../docs/errors.md", import.meta.url), "utf8");
  const table = page.slice(page.indexOf("| Code |")).split("\n\n")[0];
  const documented = [...table.matchAll(/^\| `(\w+)`/gm)].map(([, code]) => code);
  assert.deepEqual(new Set(failures.flatMap(({ issues }) => issues.map(({ code }) => code))), new Set(documented));
  assert.ok(successes.every(({ ok }) => ok));
});

describe("React, in development, where it also warns", () => {
  test("refuses an object with no prototype", async () => {
    await assert.rejects(async () => send(Object.create(null)), /null prototypes are not supported/);
  });

  for (const [name, value, expected] of [...reports, ...outputs]) {
    test(`sends ${name}`, async (t) => {
      const warn = t.mock.method(console, "error");
      assert.deepEqual(await send(value), expected);
      assert.equal(warn.mock.callCount(), 0);
    });
  }

  test("leaves out the errors of a field named __proto__", async (t) => {
    t.mock.method(console, "error", () => {});
    assert.deepEqual(await send(errorsWithProtoKey), { a: errorsWithProtoKey.a });
  });
});

test("a production build hands fieldErrors and constraints to a client component", () => {
  const files = {
    "app/field.js": `"use client";
      export const Field = ({ errors, fields }) => <input {...fields.name} title={errors.name[0]} />;`,
    "app/page.js": `import * as emu from "emu-decode";
      import { Field } from "./field.js";
      const user = emu.object({ name: emu.string.check(emu.maxLength(2, "is too long")) });
      const errors = emu.fieldErrors(user.run({ name: "Ann" }).issues);
      export default () => <Field errors={errors} fields={emu.constraints(user)} />;`,
  };
  const app = buildApp("props", "turbopack", files, emuIn("."));
  const page = readFileSync(join(app, ".next/server/app/index.html"), "utf8");
  assert.match(page, /<input required="" maxLength="2" title="is too long"/);
});
