import { deepStrictEqual } from "node:assert";
import * as emu from "emu-decode";
import { gives, sides, stillIs } from "./expect.js";

const { string, strToInt, object } = emu;

gives(emu.params(emu.raw, { ignore: ["a", /^b/] }), "a=1&bb=2&c=3", { c: "3" });
gives(emu.params(object({ a: string })), new Headers({ a: "b" }), { a: "b" });
gives(emu.list(strToInt, { separator: ",", skipInvalid: true }), "1,a,2", [1, 2]);
gives(emu.list(string, { skipBlank: true }), ["a", ""], ["a"]);

const search = object({ q: string.check(emu.maxLength(9)), page: strToInt.check(emu.min(1)).default(1) });
sides(emu.reverse(emu.array(strToInt)))<string[], number[]>(true);
gives(emu.reverse(search), { q: "a", page: 2 }, { q: "a", page: "2" });

const value = { q: "a", page: 1 };
const queries: URLSearchParams[] = [emu.toParams(search, value), emu.toParams(search, value, { omitDefaults: true })];
deepStrictEqual(queries.map(String), ["q=a&page=1", "q=a"]);
const forms: FormData[] = [emu.toFormData(search, value), emu.toFormData(search, value, { omitDefaults: true })];
deepStrictEqual(
  forms.map((form) => form.get("page")),
  ["1", null],
);

const limits: Record<string, emu.Constraints> = emu.constraints(search);
deepStrictEqual([limits.q?.required, limits.q?.maxLength, limits.page?.min], [true, 9, 1]);
stillIs<
  emu.Constraints,
  {
    required?: true;
    min?: number | string;
    max?: number | string;
    step?: number | "any";
    minLength?: number;
    maxLength?: number;
    pattern?: string;
    multiple?: true;
    accept?: string;
  }
>(true);
