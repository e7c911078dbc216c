import { unionFailure } from "../../fluent/kinds/union-report.ts";
import type { Failure } from "../../issues/failure.ts";
import { namedFault } from "../../issues/faults.ts";
import { amended } from "../../issues/hints.ts";
import { createNode } from "../../nodes/create.ts";
import { oldestFirst } from "../../support/chains.ts";
import { clip, quote } from "../../support/text.ts";
import { isObject, type Key } from "../../support/values.ts";
import { has } from "./members.ts";
import type { Keyword, Schema, Tag } from "./schema.ts";

// What to say when a union, a `not` or a `oneOf` fails.

const knownTags = /* @__PURE__ */ new WeakMap<Schema, Tag | undefined>();

/** Its own, or the one that all schemas under one of its keywords share, as the one under a `$ref` does. */
function tagOf(schema: Schema, levels = 8): Tag | undefined {
  const shared = (schemas: readonly Schema[]) => {
    const [first, ...others] = schemas.map((inside) => tagOf(inside, levels - 1));
    return others.every((tag) => tag?.[0] === first?.[0] && tag?.[1] === first?.[1]) ? first : undefined;
  };
  if (!knownTags.has(schema) && levels > 0)
    knownTags.set(
      schema,
      schema.keywords.map(({ tag, inPlace }) => tag ?? (inPlace && shared(inPlace()))).find(Boolean),
    );
  return knownTags.get(schema);
}

/** If the input has the tag of a branch, those that have another under that key were not meant. */
export function branchesMeant(branches: readonly Schema[], input: unknown): readonly Schema[] {
  const tags = branches.map((branch) => tagOf(branch));
  const sent = isObject(input) ? tags.find((tag) => tag && has(input, tag[0]) && input[tag[0]] === tag[1]) : undefined;
  return sent ? branches.filter((_, index) => tags[index]?.[0] !== sent[0] || tags[index][1] === sent[1]) : branches;
}

/** What one branch found wrong with the keys of the input. */
interface Findings {
  readonly failure: Failure;
  /** The keys that it does not allow. */
  readonly refused: Set<Key>;
  /** Those that it knows, with a value that it does not allow. */
  readonly wrong: Set<Key>;
  /** Those of them that must be one constant. Such a branch was not the one meant. */
  readonly tags: Set<Key>;
}

function findingsIn(failure: Failure): Findings {
  const findings = { failure, refused: new Set<Key>(), wrong: new Set<Key>(), tags: new Set<Key>() };
  const ofSameValue = new Set([failure]);
  for (const each of ofSameValue) {
    for (const { key, inner } of oldestFirst(each)) {
      if (inner === undefined) continue;
      if (key === undefined) ofSameValue.add(inner);
      else if (inner.alternatives?.constants.length === 1) findings.tags.add(key);
      const code = key === undefined ? "missing" : inner.describe?.([]).code;
      if (code !== "missing") findings[code === "unknown_key" ? "refused" : "wrong"].add(key as Key);
    }
  }
  return findings;
}

/** Those that pass the test, unless none does. */
function preferring(all: readonly Findings[], test: (findings: Findings) => boolean): readonly Findings[] {
  return all.some(test) ? all.filter(test) : all;
}

/** A branch has no keys to count, as far as `unionFailure` can see. */
const ANY_BRANCH = /* @__PURE__ */ createNode("succeed", () => undefined, undefined);

/** The failure of the branch that was most likely meant. */
export function blameBranch(failures: readonly Failure[], input: unknown): Failure {
  const all = failures.map(findingsIn);
  // For `{ port: "x" }`, "expected a number" helps more than another branch's `"port" is not allowed`.
  const known = new Set(
    all.flatMap(({ wrong, tags }) => [...wrong].filter((key) => tags.size === Number(tags.has(key)))),
  );
  const inside = preferring(all, ({ failure }) => failure.alternatives === undefined);
  const knowing = preferring(inside, ({ refused }) => ![...refused].some((key) => known.has(key)));
  const meant = preferring(knowing, ({ failure, tags }) => failure.inner !== undefined && tags.size === 0);
  const attempts = meant.reduce(
    (earlier, { failure }) => ({ earlier, branch: ANY_BRANCH, failure }) as never,
    undefined,
  );
  return unionFailure(attempts, input);
}

/** The keywords of a schema, and of all those that it applies to the same input. */
function keywordsUnder(root: Schema): Keyword[] {
  const schemas = new Set([root]);
  for (const { keywords } of schemas)
    for (const { inPlace } of keywords) for (const schema of inPlace?.() ?? []) schemas.add(schema);
  return [...schemas].flatMap(({ keywords }) => keywords);
}

/** The keys of the input that a schema asks for, and those whose values it judges. */
function keysAskedBy(schema: Schema, input: unknown): [required: string[], named: string[]] {
  if (!isObject(input)) return [[], []];
  const keywords = keywordsUnder(schema);
  const isSent = (key: string) => has(input, key);
  const required = keywords.flatMap(({ required = [] }) => (required.every(isSent) ? required : []));
  return [[...new Set(required)], [...new Set(keywords.flatMap(({ named = [] }) => named.filter(isSent)))]];
}

const MAX_KEYS_NAMED = 10;

function naming(keyword: string, keys: readonly string[], sentence: (list: string) => string): Failure {
  const shown = keys.slice(0, MAX_KEYS_NAMED);
  const quoted = shown.map((key) => quote(key));
  const list = [quoted.slice(0, -1).join(", "), quoted.at(-1)].filter(Boolean).join(" and ");
  return amended(namedFault(keyword, sentence(list)), () => ({ details: { keys: shown.map((key) => clip(key)) } }));
}

export function blameNot(schema: Schema, input: unknown): Failure {
  const [required, named] = keysAskedBy(schema, input);
  const keys = [...new Set([...required, ...named])];
  if (keys.length === 0) return namedFault("not", "is not allowed");
  const isOne = keys.length === 1;
  if (named.length > 0)
    return naming("not", keys, (list) => `${list} must not have ${isOne ? "this value" : "these values"}`);
  const areTogether = !isOne && keywordsUnder(schema).some((each) => keys.every((key) => each.required?.includes(key)));
  return naming("not", keys, (list) => `${list} ${isOne ? "is" : "are"} not allowed${areTogether ? " together" : ""}`);
}

export function blameOverlap(passed: readonly Schema[], input: unknown): Failure {
  const usual = "must fit only one of the alternatives";
  const asked = passed.map((schema) => keysAskedBy(schema, input));
  const apart = (lists: string[][]) =>
    [...new Set(lists.flat())].filter((key) => !lists.every((list) => list.includes(key)));
  const required = apart(asked.map(([keys]) => keys));
  const keys = required.length > 1 ? required : apart(asked.map((both) => both.flat()));
  return keys.length > 0
    ? naming("oneOf", keys, (list) => `${usual}, but fits several with ${list}`)
    : namedFault("oneOf", usual);
}
