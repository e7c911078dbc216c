import * as emu from "emu-decode";
import { expectError, expectType } from "tsd";
import { sides } from "./sides.js";

const search = emu.object({ tag: emu.list(emu.strToInt), all: emu.checkbox });
type Repeated = string | string[] | undefined;

expectType<[number[], Repeated, "optional"]>(sides(emu.list(emu.strToInt)));
expectType<[boolean, Repeated, "optional"]>(sides(emu.checkbox));
expectType<[File, File]>(sides(emu.file));
expectType<[{ tag: number[]; all: boolean }, { tag?: Repeated; all?: Repeated }]>(
  sides(emu.params(search, { dots: false, blank: "keep", maxEntries: 10 })),
);
expectType<[{ tag: number[]; all: boolean }, FormData]>(sides(emu.formData(search)));
expectError(emu.params(search, { blank: "drop" }));
expectError(emu.params(search.shape));

// Issues
declare const issue: emu.Issue;
expectType<(string | number)[]>(issue.path);
expectType<
  | "type"
  | "missing"
  | "match"
  | "format"
  | "too_small"
  | "too_big"
  | "unknown_key"
  | "union"
  | "custom"
  | "too_deep"
  | "too_many_issues"
>(issue.code);
if (issue.code === "type") expectType<string>(issue.got);
if (issue.code === "too_small") expectType<number | string>(issue.min);
if (issue.code === "format" && issue.format === "pattern") expectType<string>(issue.pattern);
expectError(issue.min);
expectType<Record<string, string[]>>(emu.fieldErrors([issue]));
expectType<string>(emu.explain([issue], null));

declare const thrown: unknown;
if (thrown instanceof emu.DecodeError) expectType<emu.Issue[]>(thrown.issues);
