import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";

const SCRIPT = fileURLToPath(new URL("../support/schema-load-cases.js", import.meta.url));

test.each([
  ["a circle of 10,000 documents", /^type$/, 100_000],
  ["a chain of 20,000 references", /^too_deep$/, 100_000],
  ["30,000 properties", /^ok$/, 100_000],
  ["20,000 anchors", /^ok$/, 100_000],
  ["100,000 levels", /^TypeError.*nested too deeply/, 20_000],
  ["100,000 levels that are only indexed", /^ok$/, 300_000],
  ["an address that grows at each of 50,000 levels", /^TypeError.*address is too long/, 0],
  ["references that double 60 times", /^ok$/, 500],
  ["objects that double 60 times", /^ok$/, 500],
  ["a constant that doubles 60 times", /^TypeError.*repeated too often/, 0],
  ["one long enum in 10,000 schemas", /^TypeError.*repeated too often/, 500],
  ["one table of properties in 10,000 schemas", /^TypeError.*repeated too often/, 300_000],
  ["one table of properties in 10,000 schemas that are only indexed", /^TypeError.*repeated too often/, 300_000],
  ["dynamic scopes that double 30 times", /^TypeError.*too many ways/, 0],
  ["5,000 properties in 90 dynamic scopes", /^TypeError.*repeated too often/, 150_000],
  ["50,000 dynamic anchors in 45 scopes", /^TypeError.*too many ways/, 150_000],
])("in a heap of 192 MB, fromJsonSchema answers for %s", async (name, outcome, mostLooks) => {
  const { stdout } = await promisify(execFile)(process.execPath, ["--max-old-space-size=192", SCRIPT, name]);
  const result = JSON.parse(stdout);
  expect(result.outcome).toMatch(outcome);
  expect(result.looks).toBeLessThanOrEqual(mostLooks);
});
