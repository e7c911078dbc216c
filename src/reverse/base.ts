import type { Node, ParamsSettings } from "../nodes/node.ts";
import { APPEND, MAX_LEVELS, type Step, stepsOf, withoutMark } from "../params/names.ts";
import { isEntryList, isUrl } from "../params/platform.ts";
import { ownFieldsOf, policyOf } from "../params/policy.ts";
import { queryOf, readQuery } from "../params/query.ts";
import { host } from "../support/host.ts";
import { misuse } from "../support/misuse.ts";
import { isPlainObject, mapValues, tagOf } from "../support/values.ts";
import { type Entry, entriesOfInput, nameOfKey, underOneName, withBlankKey } from "./entries.ts";

// What a link keeps of the query that it starts from.

function isFlagAt(node: Node, steps: readonly Step[], dots: boolean): boolean {
  if (steps.length === 0) return policyOf(node).isFlag;
  return policyOf(node).readers.some((reader) => {
    if (reader.kind === "record" || reader.kind === "mapOf") return isFlagAt(reader.children[1], steps.slice(1), dots);
    return ownFieldsOf(reader).some(([key, field]) => {
      const own = stepsOf(key, dots);
      return own.every((step, level) => step === steps[level]) && isFlagAt(field, steps.slice(own.length), dots);
    });
  });
}

/** `URLSearchParams` has no bare names, and `debug=` is not `debug` to a `flag`, so that becomes `debug=true`. */
function entriesOfText(text: string, node: Node, dots: boolean): Entry[] {
  const entries: Entry[] = [];
  readQuery(queryOf(text), (name, value) => {
    entries.push([name, value ?? (isFlagAt(node, stepsOf(name, dots), dots) ? "true" : "")]);
    return true;
  });
  return entries;
}

export function entriesOfBase(base: unknown, node: Node, settings: ParamsSettings): Entry[] {
  if (typeof base === "string") return entriesOfText(base, node, settings.dots);
  if (isUrl(base)) return entriesOfText(host?.searchOf(base) ?? base.search, node, settings.dots);
  const entries = tagOf(base) === "URLSearchParams" && (host?.entriesOf(base) ?? (isEntryList(base) && base));
  if (entries) return [...entries] as Entry[];
  if (!isPlainObject(base)) return misuse("the option base", "a query, a URL or a URLSearchParams", base);
  const repeated = mapValues(base, (value) => (Array.isArray(value) ? underOneName(value, undefined) : value));
  return entriesOfInput(repeated, settings);
}

/** The keys that a value mentions. One with no keys inside stands for all that is under it. */
interface Mention {
  readonly inside: Map<Step, Mention>;
  isWhole: boolean;
  /** The group that was written here. */
  group?: Record<string, unknown>;
}

const newMention = (): Mention => ({ inside: new Map(), isWhole: false });

function mentionsIn(input: unknown, dots: boolean): Mention {
  const root = newMention();
  const add = (outer: string | undefined, group: unknown, level: number): void => {
    for (const [key, member] of isPlainObject(group) ? Object.entries(group) : []) {
      const name = nameOfKey(outer, key, dots);
      let mention = root;
      for (const step of stepsOf(withoutMark(name), dots)) {
        if (step === APPEND) break;
        if (!mention.inside.has(step)) mention.inside.set(step, newMention());
        mention = mention.inside.get(step) as Mention;
      }
      if (isPlainObject(member) && Object.keys(member).length > 0 && level < MAX_LEVELS) {
        mention.group = member;
        add(name, member, level + 1);
      } else mention.isWhole = true;
    }
  };
  add(undefined, input, 0);
  return root;
}

/**
 * The entries that are under no key of the input. `{ by: { tag: undefined } }` takes out `by.tag`, `by[tag][]` and `by`
 * itself, and leaves `by.max`. The group `by` is then in the link, so it is told that it needs no blank.
 */
export function unmentioned(entries: readonly Entry[], input: unknown, dots: boolean): Entry[] {
  const root = mentionsIn(input, dots);
  return entries.filter(([name]) => {
    const passed: Mention[] = [];
    for (const step of stepsOf(withoutMark(name), dots)) {
      const mention = (passed.at(-1) ?? root).inside.get(step);
      if (mention?.isWhole || step === APPEND) return false;
      if (mention === undefined) {
        for (const { group } of passed) if (group) withBlankKey(group, null);
        return true;
      }
      passed.push(mention);
    }
    return false;
  });
}
