import type { Kind, Node } from "./node.ts";

/** What reads the input of a node. */
export type Reads =
  /** The node itself, as one value: `string`, `json(d)`. */
  | "value"
  /** The node takes an object apart: `object`, `fromKey`, `record`. */
  | "keys"
  /** The node takes an array apart: `array`, `atIndex`. */
  | "items"
  /** The one node that it wraps, whose failure is this node's: `d.map(fn)`, `d.pipe(next)`, `lazy`. */
  | "inner"
  /** As `inner`, and then another node reads the same input: `d.andThen(next)`. */
  | "inner, then next"
  /** Every node inside, and all must pass: `combine`. */
  | "all"
  /** Each node inside, until one passes: `oneOf`. */
  | "any"
  /** The node that it wraps, but it has a value for a missing key: `d.default(1)`. */
  | "inner or fallback";

/** Where the output of a node comes from. */
export type Gives =
  /** It is the input: `string`, `match`. */
  | "input"
  /** It is the output of a node inside, unchanged: `d.check(…)`, `fromKey`, `oneOf`. */
  | "inside"
  /** It is that of the node that runs second: `d.pipe(next)`. */
  | "next"
  /** It is an object or a `Map` of the outputs inside: `object`, `combine`. */
  | "object"
  /** It is an array of them: `array`, `list`. */
  | "array"
  /** It is fixed: `succeed`, `d.to(value)`. */
  | "constant"
  /** A function makes it: `strToInt`, `d.map(fn)`. */
  | "computed";

interface Traits {
  readonly reads: Reads;
  readonly gives: Gives;
}

/** What every reader may ask of a kind. It holds for all nodes of the kind; `questions.ts` looks at their parts too. */
const KINDS: Readonly<Record<Kind, Traits>> = {
  guard: { reads: "value", gives: "input" },
  match: { reads: "value", gives: "input" },
  parser: { reads: "value", gives: "computed" },
  custom: { reads: "value", gives: "computed" },
  from: { reads: "value", gives: "computed" },
  checkbox: { reads: "value", gives: "computed" },
  succeed: { reads: "value", gives: "constant" },
  fail: { reads: "value", gives: "constant" },
  json: { reads: "value", gives: "inside" },
  params: { reads: "value", gives: "inside" },

  object: { reads: "keys", gives: "object" },
  record: { reads: "keys", gives: "object" },
  mapOf: { reads: "keys", gives: "object" },
  key: { reads: "keys", gives: "inside" },
  array: { reads: "items", gives: "array" },
  tuple: { reads: "items", gives: "array" },
  list: { reads: "items", gives: "array" },
  index: { reads: "items", gives: "inside" },

  lazy: { reads: "inner", gives: "inside" },
  check: { reads: "inner", gives: "inside" },
  checkAsync: { reads: "inner", gives: "inside" },
  mapError: { reads: "inner", gives: "inside" },
  allow: { reads: "inner", gives: "inside" },
  adapter: { reads: "inner", gives: "inside" },
  map: { reads: "inner", gives: "computed" },
  mapResult: { reads: "inner", gives: "computed" },
  to: { reads: "inner", gives: "constant" },
  pipe: { reads: "inner", gives: "next" },
  andThen: { reads: "inner, then next", gives: "next" },
  assign: { reads: "inner, then next", gives: "object" },
  default: { reads: "inner or fallback", gives: "inside" },
  catch: { reads: "inner or fallback", gives: "inside" },

  combine: { reads: "all", gives: "object" },
  mapN: { reads: "all", gives: "computed" },
  allOf: { reads: "all", gives: "computed" },
  union: { reads: "any", gives: "inside" },
  orElse: { reads: "any", gives: "inside" },
};

export function traitsOf(node: Node): Traits {
  return KINDS[node.kind];
}
