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
import type { PlatformFormData, PlatformSearchParams, PlatformUrl } from "../params/platform.ts";
import { settingsOf } from "../params/settings.ts";
import { withoutParams } from "../params/without-params.ts";
import { requireBoolean } from "../support/misuse.ts";
import { entriesOfBase, unmentioned } from "./base.ts";
import { type Draft, draftToSend, entriesOfDraft, keysOf } from "./draft.ts";
import type { Entry } from "./entries.ts";
import { append, type Carrier, formStyles, writeForm } from "./forms.ts";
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
  /** For edit forms and links: any key may be left out, nothing is checked, and what no form can carry is dropped. */
  readonly draft?: boolean | undefined;
  /** For `toParams`: a query or a URL whose entries stay, except those under a key that the value mentions. */
  readonly base?: Base | undefined;
}

type Base =
  string | PlatformUrl | PlatformSearchParams | Readonly<Record<string, string | readonly string[] | undefined>>;

type FormOptions = Omit<WriteOptions, "base">;

interface Plan {
  /** The `params` that is to read the form. */
  readonly form: NodeOf<"params">;
  /** Ways back, from the value to the input of that `params`' own decoder. */
  readonly spellings: readonly Node[];
}

const partsOf = /* @__PURE__ */ perNode((node) => withoutParams(node) ?? ([node, settingsOf()] as const));

function planFor(node: Node, omitsDefaults: boolean): Plan {
  const [bare, settings] = partsOf(node);
  const spellings = formStyles(omitsDefaults).map((style) => reversed(bare, style));
  return { form: paramsNode(bare, { ...settings, isFormData: false }), spellings };
}

const fullPlanOf = /* @__PURE__ */ perNode((node) => planFor(node, false));
const shortPlanOf = /* @__PURE__ */ perNode((node) => planFor(node, true));

/** The options, checked. Point-free, as in `values.map(toParams.bind(null, d))`, an index stands in their place. */
function flagsIn(options: WriteOptions | undefined): { isDraft: boolean; omitsDefaults: boolean } {
  return {
    isDraft: requireBoolean(options?.draft ?? false, "the option draft"),
    omitsDefaults: requireBoolean(options?.omitDefaults ?? false, "the option omitDefaults"),
  };
}

function writeStrictly<Form extends Carrier>(
  decoder: Typed,
  node: Node,
  value: unknown,
  omitsDefaults: boolean,
  create: () => Form,
): Form {
  const { form, spellings } = (omitsDefaults ? shortPlanOf : fullPlanOf)(node);
  const result = writeForm(form, spellings, value, create);
  if (!result.ok) throw new DecodeError(report(result.issues[READY], startRun(optionsOf(decoder)).limit));
  return result.value as Form;
}

function filled<Form extends Carrier>(form: Form, entries: readonly Entry[]): Form {
  for (const entry of entries) append(form, entry);
  return form;
}

/**
 * The query for a value that may be incomplete or not valid. With `base`, a link that changes only the keys given.
 *
 * @example
 * const search = emu.object({ q: emu.string, page: emu.strToInt.default(1) });
 * `${emu.toParams(search, { page: 2 }, { draft: true, base: "?page=1&q=tea" })}`; // => "q=tea&page=2"
 */
export function toParams<Output>(
  decoder: Typed<Output>,
  value: Draft<Uninferred<Output>>,
  options: WriteOptions & { readonly draft: true },
): PlatformSearchParams;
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
): PlatformSearchParams;
export function toParams(decoder: Typed, value: unknown, options?: WriteOptions): PlatformSearchParams {
  const { isDraft, omitsDefaults } = flagsIn(options);
  const node = nodeOf(decoder, "argument 1 of toParams");
  const [bare, settings] = partsOf(node);
  const base = options?.base === undefined ? undefined : entriesOfBase(options.base, bare, settings);
  if (isDraft) {
    const input = draftToSend(bare, value, omitsDefaults, base !== undefined);
    const kept = base ? unmentioned(base, input, settings.dots) : [];
    const texts = entriesOfDraft(input, settings).filter(([, text]) => typeof text === "string");
    return filled(new URLSearchParams(), [...kept, ...texts]);
  }
  const query = writeStrictly(decoder, node, value, omitsDefaults, () => new URLSearchParams());
  if (base === undefined) return query;
  const kept = unmentioned(base, keysOf(bare, value), settings.dots);
  return filled(new URLSearchParams(), [...kept, ...entriesOfBase(query, bare, settings)]);
}

/**
 * The names and values with which to fill in an edit form, for a value that may be incomplete or not valid.
 *
 * @example
 * const task = emu.object({ title: emu.trimmed, hours: emu.strToInt.check(emu.min(1)) });
 * emu.toFormData(task, { hours: 0 }, { draft: true }).get("hours"); // => "0"
 */
export function toFormData<Output>(
  decoder: Typed<Output>,
  value: Draft<Uninferred<Output>>,
  options: FormOptions & { readonly draft: true },
): PlatformFormData;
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
  options?: FormOptions,
): PlatformFormData;
export function toFormData(decoder: Typed, value: unknown, options?: WriteOptions): PlatformFormData {
  const { isDraft, omitsDefaults } = flagsIn(options);
  const node = nodeOf(decoder, "argument 1 of toFormData");
  if (options?.base !== undefined) throw new TypeError("emu: the option base is for toParams, not for toFormData");
  if (!isDraft) return writeStrictly(decoder, node, value, omitsDefaults, () => new FormData());
  const [bare, settings] = partsOf(node);
  return filled(new FormData(), entriesOfDraft(draftToSend(bare, value, omitsDefaults), settings));
}
