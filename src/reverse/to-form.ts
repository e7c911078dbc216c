import { startRun } from "../engine/run.ts";
import { optionsOf } from "../fluent/decoder.ts";
import type { Typed, Uninferred } from "../fluent/types.ts";
import { READY } from "../issues/complaints.ts";
import { DecodeError } from "../issues/error.ts";
import { report } from "../issues/report.ts";
import { perNode } from "../nodes/cache.ts";
import { nodeOf } from "../nodes/handle.ts";
import type { Node, NodeOf } from "../nodes/node.ts";
import { paramsNode } from "../params/params.ts";
import type { PlatformFormData, PlatformSearchParams } from "../params/platform.ts";
import { settingsOf } from "../params/settings.ts";
import { withoutParams } from "../params/without-params.ts";
import { requireBoolean } from "../support/misuse.ts";
import { formStyles, writeForm } from "./forms.ts";
import { reversed } from "./kinds.ts";

/**
 * How `toParams` and `toFormData` write.
 *
 * @example
 * const short: emu.WriteOptions = { omitDefaults: true };
 * `${emu.toParams(emu.object({ page: emu.strToInt.default(1) }), { page: 1 }, short)}`; // => ""
 */
export interface WriteOptions {
  /** Leaves out what a default would supply. */
  readonly omitDefaults?: boolean | undefined;
}

interface Plan {
  /** The `params` that is to read the form. */
  readonly form: NodeOf<"params">;
  /** Ways back, from the value to the input of that `params`' own decoder. */
  readonly spellings: readonly Node[];
}

function planFor(node: Node, omitsDefaults: boolean): Plan {
  const [bare, settings] = withoutParams(node) ?? [node, settingsOf()];
  const spellings = formStyles(omitsDefaults).map((style) => reversed(bare, style));
  return { form: paramsNode(bare, { ...settings, isFormData: false }), spellings };
}

const fullPlanOf = /* @__PURE__ */ perNode((node) => planFor(node, false));
const shortPlanOf = /* @__PURE__ */ perNode((node) => planFor(node, true));

function write(
  owner: string,
  decoder: Typed,
  value: unknown,
  options: WriteOptions | undefined,
  create: () => FormData | URLSearchParams,
): never {
  const planOf = requireBoolean(options?.omitDefaults ?? false, "the option omitDefaults") ? shortPlanOf : fullPlanOf;
  const { form, spellings } = planOf(nodeOf(decoder, `argument 1 of ${owner}`));
  const result = writeForm(form, spellings, value, create);
  if (!result.ok) throw new DecodeError(report(result.issues[READY], startRun(optionsOf(decoder)).limit));
  return result.value as never;
}

/**
 * The query that `params` of this decoder reads as the value. A value that no query can carry is a `DecodeError`.
 *
 * @example
 * const search = emu.object({ tags: emu.list(emu.string), page: emu.strToInt.default(1) });
 * `${emu.toParams(search, { tags: ["tea", "R&D"], page: 2 })}`; // => "tags=tea&tags=R%26D&page=2"
 */
export function toParams<Output>(
  decoder: Typed<Output>,
  value: Uninferred<Output>,
  options?: WriteOptions,
): PlatformSearchParams {
  return write("toParams", decoder, value, options, () => new URLSearchParams());
}

/**
 * As `toParams`, as a `FormData`, which can also hold files. Its names and values are those with which to fill a form in.
 *
 * @example
 * const order = emu.object({ items: emu.list(emu.object({ qty: emu.strToInt })) });
 * emu.toFormData(order, { items: [{ qty: 2 }] }).get("items[0].qty"); // => "2"
 */
export function toFormData<Output>(
  decoder: Typed<Output>,
  value: Uninferred<Output>,
  options?: WriteOptions,
): PlatformFormData {
  return write("toFormData", decoder, value, options, () => new FormData());
}
