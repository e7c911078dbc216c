import type { Node, ParamsSettings } from "../nodes/node.ts";
import type { Fields } from "../support/values.ts";
import { nameOf } from "./lookup.ts";
import { isWord } from "./names.ts";
import { isEntryList, isRecord } from "./platform.ts";
import { keysOf, ownFieldsOf, policyOf } from "./policy.ts";
import { queryOf, readQuery, startsAsJson } from "./query.ts";
import { isBlank, textOrBlank } from "./tree.ts";

// The commonest query has one text under each unnested name, and a decoder to which a blank is missing. Nesting then loses
// nothing, so the decoder can run as it is.

/** Whether the decoder could make more of such a query than of its fields as they are. */
export function needsAdapting(node: Node, { dots, keepsBlank, ignores }: ParamsSettings): boolean {
  const { sequences, readers } = policyOf(node);
  if (keysOf(node) === "any" || sequences.length > 0 || keepsBlank || ignores) return true;
  return readers.flatMap(ownFieldsOf).some(([key, field]) => {
    if (nameOf(key, dots).steps) return true;
    const policy = policyOf(field);
    return policy.blank !== "missing" || policy.keepsBlankItems || policy.takesObjects;
  });
}

/** The fields of such a query, without the blanks. Gives `undefined` for any other input. */
export function flatFields(input: unknown, { dots, maxEntries }: ParamsSettings): Fields | undefined {
  const fields: Fields = {};
  let entries = 0;
  let isFlat = true;
  let blanks: Set<string> | undefined;
  const add = (name: string, value: unknown): boolean => {
    // A key that objects inherit does not read as `undefined`.
    const isNew = isWord(name, dots) && fields[name] === undefined && !blanks?.has(name);
    const sent = isNew && typeof value === "string" && ++entries <= maxEntries && textOrBlank(value);
    if (typeof sent === "string") fields[name] = sent;
    else if (isBlank(sent)) blanks = (blanks ?? new Set()).add(name);
    else isFlat = false;
    return isFlat;
  };
  if (typeof input === "string") {
    if (!startsAsJson(input)) readQuery(queryOf(input), add);
  } else if (isEntryList(input)) {
    for (const [name, value] of input) if (!add(name, value)) break;
  } else if (isRecord(input)) {
    for (const name of Object.keys(input)) if (!add(name, input[name])) break;
  }
  return isFlat && entries > 0 ? fields : undefined;
}
