import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const root = fileURLToPath(new URL("../..", import.meta.url));

// vitest strips types, so `expectTypeOf` and `@ts-expect-error` in test/frameworks only count here.
test("the framework tests type-check against the built declarations", () => {
  const tsc = ["test/node_modules/typescript/bin/tsc", "--project", "test/frameworks", "--pretty", "false"];
  const { status, stdout, stderr } = spawnSync(process.execPath, tsc, { cwd: root, encoding: "utf8" });
  expect(stdout + stderr).toBe("");
  expect(status).toBe(0);
});
