import { deepStrictEqual, ok, throws } from "node:assert";
import * as emu from "emu-decode";
import "emu-decode/compile";
import { issuesOf } from "./expect.js";

const result: emu.Result<number> = emu.strToInt.run("1");
deepStrictEqual(result, { ok: true, value: 1 });
throws(
  () => emu.string.runOrThrow(1),
  (error) => error instanceof emu.DecodeError && error.name === "DecodeError" && error.issues.length === 1,
);
ok(new emu.DecodeError(issuesOf(emu.string, 1)).message.startsWith("Error at the root"));

const free = emu.string.checkAsync(async (name, input) => name !== input || "is taken");
deepStrictEqual(await free.runAsync("a", {}), {
  ok: false,
  issues: [{ code: "custom", message: "is taken", path: [] }],
});

const options: emu.Options = { maxIssues: 1, maxDepth: 1, messages: (issue) => issue.code, compile: false };
const texts = emu.array(emu.string);
for (const issues of [issuesOf(texts, [1, 2], options), issuesOf(texts.with(options), [1, 2])]) {
  deepStrictEqual({ ...emu.fieldErrors(issues) }, { "[0]": ["type"], "": ["too_many_issues"] });
  ok(emu.explain(issues, [1, 2]).includes("value: 1"));
}

const about: emu.Annotations = { title: "T", description: "D", examples: ["a"], deprecated: true, id: "Name" };
const { version, vendor, validate, jsonSchema } = emu.string.describe("words").describe(about)["~standard"];
deepStrictEqual([version, vendor, validate("a", { libraryOptions: { maxIssues: 1 } })], [1, "emu", { value: "a" }]);
for (const target of ["draft-2020-12", "draft-07", "openapi-3.0"]) {
  for (const { type, title } of [jsonSchema.input({ target }), jsonSchema.output({ target })]) {
    deepStrictEqual([type, title], ["string", "T"]);
  }
}
