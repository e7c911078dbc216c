import { defaultValue } from "../fluent/kinds/presence.ts";
import type { Uninferred } from "../fluent/types.ts";
import type { Node } from "../nodes/node.ts";
import { MAX_LEVELS } from "../params/names.ts";
import { policyOf } from "../params/policy.ts";
import { type Draft, draftOf } from "../reverse/draft.ts";
import { isReference, partOf } from "../support/values.ts";
import { insideOf } from "./form.ts";
import { type Place, placeIn, placesTo } from "./place.ts";
import type { FormState } from "./state.ts";
import type { Form } from "./types.ts";

type Entries = (readonly [name: string, input: unknown])[];

/** A blank is read as the default too, so one that cannot be written is left blank. */
function draftOfDefault({ slot }: Place): unknown {
  const node = slot.readers.find((reader) => reader.kind === "default");
  if (node === undefined) return undefined;
  const value = defaultValue(node.parts.value);
  try {
    return draftOf(node.inner, value);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    return undefined;
  }
}

/** The defaults of the fields that `draft` lacks. A row has none, as one that is added has none. */
function defaultsIn(place: Place, draft: unknown): Entries {
  const outer = placesTo(place);
  if (outer.length >= MAX_LEVELS || outer.slice(0, -1).some(({ slot }) => slot === place.slot)) return [];
  const own = draft === undefined && place.outer ? draftOfDefault(place) : undefined;
  if (own !== undefined) return [[place.name, own]];
  // To fill in part of an optional group would make the rest of it required.
  if (draft === undefined ? place.slot.nodes.some(mayBeLeftBlank) : !isReference(draft)) return [];
  return place.slot.keys.flatMap((key) => defaultsIn(placeIn(place, key) as Place, partOf(draft, key)));
}

const mayBeLeftBlank = (node: Node): boolean => policyOf(node).mayBeLeftBlank;

/**
 * The state of a new form, with its defaults, or of an edit form, with the value written as a draft.
 *
 * @example
 * import { form, initialState } from "emu-decode/form";
 * const order = form(emu.object({ qty: emu.strToInt.default(1), items: emu.list(emu.object({ sku: emu.string })) }));
 * const root = order.view(initialState(order, { items: [{}] }));
 * [root.field("qty").value, root.field("items").rows().length]; // => ["1", 1]
 */
export function initialState<Output, Input>(form: Form<Output, Input>, value?: Uninferred<Draft<Output>>): FormState {
  const { layout } = insideOf(form, "argument 1 of initialState");
  const draft = (value === undefined ? undefined : draftOf(layout.node, value)) ?? {};
  const entries = [...Object.entries(draft), ...defaultsIn(layout.root, draft)];
  return { values: layout.readEntries(entries).values, errors: [] };
}
