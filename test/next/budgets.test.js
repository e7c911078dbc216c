import assert from "node:assert/strict";
import { test } from "node:test";
import { budgetsUnder } from "../size/budgets.js";
import { sizeUnderEsbuild } from "../size/esbuild.js";
import { program } from "../size/programs.js";
import { BUNDLERS } from "./build.js";
import { sizesUnderNext } from "./page-sizes.js";

const NO_DECODER = `import { fieldErrors } from "emu-decode";
export default { "~standard": { validate: ({ email }) => ({ issues: fieldErrors([{ message: email }]) }) } };`;

for (const bundler of BUNDLERS) {
  test(`a production build under ${bundler}`, async (t) => {
    const rows = budgetsUnder(bundler).map((row) => ({ ...row, code: program(row.name, row.entry) }));
    const [noDecoder, ...sizes] = sizesUnderNext(bundler, [{ code: NO_DECODER }, ...rows]);
    await t.test(`a page with no decoder holds no engine and no writer, in ${noDecoder} bytes`, () => {
      assert.ok(noDecoder < 1000);
    });
    for (const [index, { name, entry, budget, code }] of rows.entries()) {
      await t.test(`${name} from ${entry} takes ${sizes[index]} of ${budget} bytes`, () => {
        assert.ok(sizes[index] <= budget, "the page is over its budget");
        assert.ok(sizes[index] > sizeUnderEsbuild(code) / 2, "the library is not among the scripts that were weighed");
      });
    }
  });
}
