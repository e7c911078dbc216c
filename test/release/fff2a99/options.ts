import { deepStrictEqual, notStrictEqual } from "node:assert";
import * as emu from "emu-decode";
import type { FromJsonSchemaOptions, JsonSchemaOptions } from "emu-decode/json-schema";
import { stillIs, stillTakes } from "./expect.js";

type Skip = { skipInvalid?: boolean | ((issues: emu.Issue[]) => void) };

stillTakes<
  emu.Options,
  {
    maxIssues?: number;
    maxDepth?: number;
    messages?: (issue: emu.Issue) => string | undefined;
    compile?: boolean;
    copy?: boolean;
    concurrency?: number;
  }
>(true);
stillTakes<
  emu.ParamsOptions,
  { dots?: boolean; blank?: "missing" | "keep"; maxEntries?: number; ignore?: readonly (string | RegExp)[] }
>(true);
stillTakes<emu.SkipOptions, Skip>(true);
stillTakes<emu.ListOptions, Skip & { separator?: string; skipBlank?: boolean }>(true);
stillTakes<emu.UrlOptions, { protocols?: readonly string[]; message?: string }>(true);
stillTakes<emu.DateOptions, { locale?: string }>(true);
stillTakes<emu.WriteOptions, { omitDefaults?: boolean }>(true);
stillTakes<
  emu.Annotations,
  {
    title?: string;
    description?: string;
    examples?: readonly unknown[];
    deprecated?: boolean;
    format?: string;
    readOnly?: boolean;
    writeOnly?: boolean;
    id?: string;
  }
>(true);
stillTakes<emu.Complaint, { message: string; path?: readonly (string | number)[]; name?: string; details?: emu.Json }>(
  true,
);
stillTakes<
  JsonSchemaOptions,
  { target?: string; io?: "input" | "output"; view?: "parameters"; libraryOptions?: Record<string, unknown> }
>(true);
stillTakes<FromJsonSchemaOptions, { target?: string }>(true);
stillIs<emu.Result<1>, { ok: true; value: 1 } | { ok: false; issues: emu.Issue[] }>(true);
stillIs<emu.Err, { ok: false; message: string; issues?: readonly emu.Complaint[] }>(true);

const input = [1, 2, 3];
notStrictEqual(emu.array(emu.number).runOrThrow(input, { copy: true }), input);

const running: number[] = [];
let count = 0;
const slow = emu.number.checkAsync(async () => {
  running.push(++count);
  await new Promise((resolve) => setTimeout(resolve));
  return count-- > 0;
});
await emu.array(slow).runAsync(input, { concurrency: 2 });
deepStrictEqual(Math.max(...running), 2);
