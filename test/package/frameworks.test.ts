import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const root = fileURLToPath(new URL("../..", import.meta.url));

// vitest strips types, so `expectTypeOf` and `@ts-expect-error` in test/frameworks only count here.
const PROJECTS = ["test/frameworks", "test/zod", "test/zod/tsconfig.zod-4.2.json"];

test.each(PROJECTS)("%s type-checks against the built declarations", (project) => {
  const tsc = ["test/node_modules/typescript/bin/tsc", "--project", project, "--pretty", "false"];
  const { status, stdout, stderr } = spawnSync(process.execPath, tsc, { cwd: root, encoding: "utf8" });
  expect(stdout + stderr).toBe("");
  expect(status).toBe(0);
});
