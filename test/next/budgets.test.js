import assert from "node:assert/strict";
import { test } from "node:test";
import { budgetsUnder, NEXT_FORM_BUDGET } from "../size/budgets.js";
import { sizeUnderEsbuild } from "../size/esbuild.js";
import { program } from "../size/programs.js";
import { BUNDLERS } from "./build.js";
import { withEmu, withZodAndConform } from "./form-pages.js";
import { sizesUnderNext } from "./page-sizes.js";

const NO_DECODER = `import { fieldErrors } from "emu-decode";
export default { "~standard": { validate: ({ email }) => ({ issues: fieldErrors([{ message: email }]) }) } };`;

for (const bundler of BUNDLERS) {
  test(`a production build under ${bundler}`, async (t) => {
    const rows = budgetsUnder(bundler).map((row) => ({ ...row, code: program(row.name, row.entry) }));
    const forms = bundler === "turbopack" ? [withEmu, withZodAndConform] : [];
    const [noDecoder, ...sizes] = sizesUnderNext(bundler, [{ code: NO_DECODER }, ...rows, ...forms]);
    await t.test(`a page with no decoder holds no engine and no writer, in ${noDecoder} bytes`, () => {
      assert.ok(noDecoder < 1000);
    });
    for (const [index, { name, entry, budget, code }] of rows.entries()) {
      await t.test(`${name} from ${entry} takes ${sizes[index]} of ${budget} bytes`, () => {
        assert.ok(sizes[index] <= budget, "the page is over its budget");
        assert.ok(sizes[index] > sizeUnderEsbuild(code) / 2, "the library is not among the scripts that were weighed");
      });
    }
    if (forms.length === 0) return;
    const [own, peer] = sizes.slice(rows.length);
    await t.test(
      `the example's form takes ${own} of ${NEXT_FORM_BUDGET} bytes, and ${peer} with Zod and Conform`,
      () => {
        assert.ok(own <= NEXT_FORM_BUDGET, "the page is over its budget");
        assert.ok(own < peer, "the page is no smaller than its peer");
        assert.ok(
          own > Math.min(...sizes.slice(0, rows.length)),
          "the library is not among the scripts that were weighed",
        );
      },
    );
  });
}
