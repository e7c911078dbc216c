import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import type { Failure, Reword } from "../issues/failure.ts";
import type { Issue } from "../issues/issue.ts";
import type { Fields } from "../support/values.ts";
import type { Annotations } from "./annotations.ts";
import type { AnyCheck, Predicate } from "./checks.ts";
import type { RunLike } from "./failed.ts";
import type { Guard, Match, Parser } from "./leaves.ts";
import type { Primitive } from "./primitive.ts";

/** What a kind holds: its own parts, the one node inside it or the several, and what it works out on first use. */
interface Holds<Parts, Inner = undefined, Children = readonly [], Plan = undefined> {
  readonly parts: Parts;
  readonly inner: Inner;
  readonly children: Children;
  readonly plan: Plan;
}

/** Every kind of node. Adding one is a type error in each reader, until that reader handles it. */
export interface Kinds {
  guard: Holds<Guard>;
  parser: Holds<Parser>;
  match: Holds<Match & { readonly dispatcher: Dispatcher }>;
  succeed: Holds<unknown>;
  fail: Holds<Failure>;
  custom: Holds<(input: unknown) => unknown>;
  from: Holds<Foreign>;
  lazy: Holds<Lazy>;

  /** The inner node, if there is one, decodes the keys outside the shape. */
  object: Holds<ObjectParts, Node | undefined, readonly Node[], ObjectPlan>;
  key: Holds<KeyParts, Node>;
  record: Holds<Skip | undefined, undefined, readonly [key: Node, value: Node]>;
  mapOf: Holds<undefined, undefined, readonly [key: Node, value: Node]>;
  array: Holds<Elements, Node>;
  tuple: Holds<TupleParts, undefined, readonly Node[]>;
  index: Holds<number, Node>;

  union: Holds<undefined, undefined, readonly Node[], Dispatch>;
  mapN: Holds<(...values: unknown[]) => unknown, undefined, readonly Node[]>;
  combine: Holds<Keys, undefined, readonly Node[]>;
  /** The parts give the input as a callback would see it. */
  allOf: Holds<Transform, undefined, readonly Node[]>;
  pipe: Holds<undefined, Node, readonly [next: Node]>;
  andThen: Holds<Successor, Node, readonly [next?: Node]>;
  orElse: Holds<Successor, Node, readonly [next?: Node]>;
  assign: Holds<Successor & { readonly key: string }, Node, readonly [next?: Node]>;

  map: Holds<Conversion, Node>;
  mapResult: Holds<Conversion, Node>;
  to: Holds<unknown, Node>;
  mapError: Holds<Reword, Node>;
  check: Holds<readonly AnyCheck[], Node>;
  checkAsync: Holds<Predicate, Node>;
  allow: Holds<Allowed, Node>;
  default: Holds<Fallback, Node>;
  /** A value, or a function that makes one from the issues. */
  catch: Holds<unknown, Node>;

  json: Holds<{ readonly mediaType: string }, Node>;
  /** The child is the inner node, adapted to read what was sent. The plan says whether that is needed for a flat form. */
  params: Holds<ParamsSettings, Node, readonly [adapted: Node], boolean>;
  list: Holds<ListParts, Node>;
  checkbox: Holds<undefined, Node>;

  /** Runs its inner node in a way of its own, for the reader that made it. Other readers see through it. */
  adapter: Holds<undefined, Node>;
}

export type Kind = keyof Kinds;

/** All kinds share one layout, which keeps the interpreter's reads fast. */
interface Layout<K extends Kind> {
  readonly kind: K;
  readonly parts: Kinds[K]["parts"];
  readonly inner: Kinds[K]["inner"];
  readonly children: Kinds[K]["children"];
  plan: Kinds[K]["plan"] | undefined;
  /** Returns the output, or `FAILED`. It is generated code in a compiled copy of the node. */
  decode(node: Node, input: unknown, run: RunLike): unknown;
  readonly primitive: Primitive;
  annotations: Annotations | undefined;
  /** The answer of `isOptional`, once asked. */
  optional: boolean | undefined;
}

export type NodeOf<K extends Kind> = { [Each in K]: Layout<Each> }[K];

/** The description behind a decoder. */
export type Node = NodeOf<Kind>;

/** A reader of nodes: one function for each kind. */
export type Reader<Result, Context extends unknown[] = []> = {
  readonly [K in Kind]: (node: NodeOf<K>, ...context: Context) => Result;
};

export type Foreign = StandardSchemaV1.Props & Partial<StandardJSONSchemaV1.Props>;

export type Transform = (value: unknown) => unknown;

export interface Conversion {
  /** The method that made the node. */
  readonly method: "map" | "mapResult" | "tryMap";
  readonly transform: Transform;
  readonly back: Transform | undefined;
}

/** Members that fail are left out. A function gets the issues of each. */
export type Skip = true | ((issues: Issue[]) => void);

export interface Lazy {
  readonly get: () => unknown;
  target: Node | undefined;
}

/** The keys of an output, in the order of the node's children. */
export interface Keys {
  readonly keys: readonly string[];
  readonly hasBuiltInKey: boolean;
}

export interface ObjectParts extends Keys {
  /** Without this, keys outside the shape are dropped. */
  readonly unknownKeys: UnknownKeys | undefined;
  /** Keys that were taken out of a loose object, and so must not come back as unknown ones. */
  readonly droppedKeys: readonly string[];
  readonly rules: readonly Rule[];
  /** Off for `accepts`: the object then gives back its input, and stops at the first fault. */
  readonly buildsOutput: boolean;
  /** How often an input had other keys than the shape, or another order. See `expectsOrder`. */
  orderMisses: number;
}

export interface ObjectPlan {
  /** The keys that are not unknown. */
  known: ReadonlySet<string> | undefined;
  /** By the position of the key. */
  readonly absences: ((holder: object) => Failure)[];
}

export interface UnknownKeys {
  readonly name: "refuse" | "keep";
  /** Returns the object's failure so far. */
  handle(
    node: NodeOf<"object">,
    input: Fields,
    output: Fields,
    failure: Failure | undefined,
    run: RunLike,
  ): Failure | undefined;
}

export interface Rule {
  readonly keys: readonly string[];
  readonly test: (values: Fields) => unknown;
}

export interface KeyParts {
  readonly key: string;
  readonly isBuiltIn: boolean;
}

export interface Elements {
  /** Whether every element is read by `number`. */
  readonly isNumeric: boolean;
  readonly skip: Skip | undefined;
}

export interface TupleParts extends Elements {
  readonly minLength: number;
  /** Whether the last child decodes any number of further elements. */
  readonly hasRest: boolean;
}

export interface ListParts extends Elements {
  readonly separator: string | undefined;
  readonly skipsBlank: boolean;
}

/** One for each node, so that it can name the node's steps in the memo. Without a `pick`, the only child comes next. */
export interface Successor {
  readonly pick: ((value: unknown) => unknown) | undefined;
}

export interface Fallback {
  /** A value, or a function that makes one. */
  readonly value: unknown;
  /** Whether it also stands in for an output of `undefined`, and not only for such an input. */
  readonly coversOutput: boolean;
}

export interface Allowed {
  readonly undefined: boolean;
  readonly null: boolean;
  /** Whether the key may be missing. */
  readonly missing: boolean;
}

export interface ParamsSettings {
  /** Whether the Input is a `FormData`, and not that of the decoder inside. */
  readonly isFormData?: boolean;
  readonly dots: boolean;
  readonly keepsBlank: boolean;
  readonly maxEntries: number;
  readonly ignores: ((name: string) => boolean) | undefined;
}

/** For each constant, the branches of a union that could accept it, in their order. */
export type BranchTable = ReadonlyMap<unknown, readonly Node[]>;

/** A key whose constants tell the branches of a union apart. */
export interface Tag {
  /** The keys that lead to the tag. */
  readonly path: readonly string[];
  /** The tag's key, if `input[key]` is enough to read it. */
  readonly directKey: string | undefined;
  readonly branches: BranchTable;
  /** The branches that are worth a try whatever the tag. */
  readonly untagged: readonly Node[];
}

export interface TagDispatch extends Tag {
  read(tag: Tag, input: Fields): unknown;
  /** The report of a union whose `attempts` at the tag's branches all failed. */
  failure(tag: Tag, attempts: unknown, input: unknown, run: RunLike): Failure;
}

/** Finds a way to the branches of a union that is shorter than trying each. */
export interface Dispatcher {
  byValue(union: NodeOf<"union">): BranchTable | null;
  byTag(branches: readonly Node[]): TagDispatch | null;
}

/** Each is `undefined` until it is sought, and `null` if there is none. */
export interface Dispatch {
  values: BranchTable | null | undefined;
  tags: TagDispatch | null | undefined;
}
