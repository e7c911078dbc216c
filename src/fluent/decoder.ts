import { accepts, DecoderState, execute, type StandardResult } from "../engine/execute.ts";
import { mergeOptions, type Options } from "../engine/options.ts";
import type { Run } from "../engine/run.ts";
import { DecodeError } from "../issues/error.ts";
import type { Reword } from "../issues/failure.ts";
import type { Annotations } from "../nodes/annotations.ts";
import type { Predicate } from "../nodes/checks.ts";
import { copyNode, createNode } from "../nodes/create.ts";
import { HANDLE, type Handle, nodeOf } from "../nodes/handle.ts";
import type { Allowed, Conversion, Kind, Kinds, Node, NodeOf, Successor, Transform } from "../nodes/node.ts";
import type { Primitive } from "../nodes/primitive.ts";
import { requireCallback, requireString } from "../support/misuse.ts";
import { decodeCheck, decodeCheckAsync, requireCheck } from "./kinds/check.ts";
import { decodeAllow, decodeCatch, decodeDefault } from "./kinds/presence.ts";
import { decodeAndThen, decodeAssign, decodeOrElse, decodePipe } from "./kinds/sequence.ts";
import { catching, decodeMap, decodeMapError, decodeMapResult, decodeTo, markingAsOwn } from "./kinds/transform.ts";
import { unionOf } from "./kinds/union.ts";
import { standardOf } from "./standard.ts";
import type { Result, StandardProps } from "./types.ts";

const UNDEFINED: Allowed = { undefined: true, null: false, missing: true };
const NULL: Allowed = { undefined: false, null: true, missing: false };
const NULLISH: Allowed = { undefined: true, null: true, missing: true };

function toResult(result: StandardResult): Result<unknown> {
  return result.issues ? { ok: false, issues: result.issues } : { ok: true, value: result.value };
}

function valueIn(result: StandardResult): unknown {
  if (result.issues) throw new DecodeError(result.issues);
  return result.value;
}

/** A number in the place of `back` is the index that an array's method passes. */
function conversion(method: Conversion["method"], transform: Transform, back: unknown): Conversion {
  const isGiven = back !== undefined && typeof back !== "number";
  return {
    method,
    transform: requireCallback(transform, `the argument of ${method}`),
    back: isGiven ? requireCallback(back as Transform, `the way back of ${method}`) : undefined,
  };
}

/** A decoder at run time. Its types and its documentation are in `decoder-types.ts`. */
export class Decoder {
  declare readonly [HANDLE]: Handle<DecoderState>;

  constructor(node: Node, options?: Options) {
    const state = new DecoderState(node, options);
    this[HANDLE] = () => state;
  }

  get "~standard"(): StandardProps<unknown, unknown> {
    return standardOf(stateOf(this));
  }

  run(input: unknown, options?: Options): Result<unknown> {
    return toResult(execute(stateOf(this), input, options, false) as StandardResult);
  }

  runOrThrow(input: unknown, options?: Options): unknown {
    return valueIn(execute(stateOf(this), input, options, false) as StandardResult);
  }

  async runAsync(input: unknown, options?: Options): Promise<Result<unknown>> {
    return toResult(await execute(stateOf(this), input, options, true));
  }

  async runOrThrowAsync(input: unknown, options?: Options): Promise<unknown> {
    return valueIn(await execute(stateOf(this), input, options, true));
  }

  accepts(input: unknown): boolean {
    return accepts(stateOf(this), input);
  }

  with(options: Options): Decoder {
    const state = stateOf(this);
    return amend(this, copyNode(state.node), mergeOptions(state.options, options));
  }

  describe(annotations: string | Annotations): Decoder {
    const node = copyNode(stateOf(this).node);
    node.annotations = {
      ...node.annotations,
      ...(typeof annotations === "string" ? { description: annotations } : annotations),
    };
    return amend(this, node);
  }

  map(transform: Transform, back?: unknown): Decoder {
    return wrap(this, "map", decodeMap, conversion("map", transform, back));
  }

  mapResult(transform: Transform, back?: unknown): Decoder {
    return wrap(this, "mapResult", decodeMapResult, conversion("mapResult", transform, back));
  }

  to(value: unknown): Decoder {
    return wrap(this, "to", decodeTo, value);
  }

  tryMap(transform: Transform, message?: string, back?: unknown): Decoder {
    const parts = conversion("tryMap", transform, typeof message === "number" ? undefined : back);
    return wrap(this, "mapResult", decodeMapResult, { ...parts, transform: catching(transform, message) });
  }

  andThen(next: unknown): Decoder {
    const [pick, children] = successor(next, "the argument of andThen");
    return wrap(this, "andThen", decodeAndThen, { pick }, children);
  }

  pipe(next: unknown): Decoder {
    return wrap(this, "pipe", decodePipe, undefined, [nodeOf(next, "the argument of pipe")]);
  }

  or(other: unknown): Decoder {
    const { node, options } = stateOf(this);
    return new Decoder(unionOf([node, nodeOf(other, "the argument of or")]), options);
  }

  orElse(recover: unknown): Decoder {
    const [pick, children] = successor(recover, "the argument of orElse");
    return wrap(this, "orElse", decodeOrElse, { pick }, children);
  }

  check(...checks: unknown[]): Decoder {
    return wrap(this, "check", decodeCheck, checks.map(requireCheck));
  }

  checkAsync(check: Predicate): Decoder {
    return wrap(this, "checkAsync", decodeCheckAsync, requireCallback(check, "the argument of checkAsync"));
  }

  mapError(message: string | Reword): Decoder {
    const reword = typeof message === "string" ? () => message : requireCallback(message, "the argument of mapError");
    return widen(this, "mapError", decodeMapError, markingAsOwn(reword));
  }

  assign(key: string, next: unknown): Decoder {
    const [pick, children] = successor(next, "argument 2 of assign");
    return wrap(this, "assign", decodeAssign, { key: requireString(key, "the key of assign"), pick }, children);
  }

  optional(): Decoder {
    return widen(this, "allow", decodeAllow, UNDEFINED);
  }

  nullable(): Decoder {
    return widen(this, "allow", decodeAllow, NULL);
  }

  nullish(): Decoder {
    return widen(this, "allow", decodeAllow, NULLISH);
  }

  default(value: unknown): Decoder {
    return widen(this, "default", decodeDefault, { value, coversOutput: true });
  }

  catch(fallback: unknown): Decoder {
    return widen(this, "catch", decodeCatch, fallback);
  }

  brand(): Decoder {
    stateOf(this);
    return this;
  }
}

export function stateOf(decoder: Decoder): DecoderState {
  if (decoder?.[HANDLE]) return decoder[HANDLE]();
  throw new TypeError("emu: a method was called without its decoder; write (input) => decoder.run(input)");
}

/** The same sort of decoder, own members such as `shape` included, around another node. */
export function amend<D extends Decoder>(decoder: D, node: Node, options = stateOf(decoder).options): D {
  return Object.assign(Object.create(Object.getPrototypeOf(decoder)), decoder, new Decoder(node, options));
}

type Decode<K extends Kind> = (node: NodeOf<K>, input: unknown, run: Run) => unknown;

function wrap<K extends Kind>(
  source: Decoder,
  kind: K,
  decode: Decode<K>,
  parts: Kinds[K]["parts"],
  children?: Kinds[K]["children"],
): Decoder {
  const { node, options } = stateOf(source);
  return new Decoder(createNode(kind, decode, parts, node, children) as Node, options);
}

/** As `wrap`, for a kind that leaves alone what its inner node returns untouched. */
function widen<K extends Kind>(source: Decoder, kind: K, decode: Decode<K>, parts: Kinds[K]["parts"]): Decoder {
  const { node, options } = stateOf(source);
  return new Decoder(createNode(kind, decode, parts, node, undefined, node.primitive) as Node, options);
}

function successor(next: unknown, place: string): [pick: Successor["pick"], children?: [Node]] {
  return typeof next === "function" ? [next as Transform] : [undefined, [nodeOf(next, place)]];
}

/** Makes a decoder. The caller's declared return type gives it its Output and Input. */
export function define<D, K extends Kind>(
  kind: K,
  decode: Decode<K>,
  parts: Kinds[K]["parts"],
  inner?: Kinds[K]["inner"],
  children?: Kinds[K]["children"],
  primitive?: Primitive,
): D {
  return decoderOf(createNode(kind, decode, parts, inner, children, primitive) as Node);
}

export function optionsOf(decoder: unknown): Options | undefined {
  return stateOf(decoder as Decoder).options;
}

export function decoderOf<D>(node: Node, options?: Options): D {
  return new Decoder(node, options) as D;
}
