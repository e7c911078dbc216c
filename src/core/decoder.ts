import { DecodeError } from "./error.ts";
import type { Reword } from "./failure.ts";
import { checkAsyncKind, checkKind, type Predicate, requireCheck } from "./kinds/check.ts";
import { type Allowed, allowKind, defaultKind } from "./kinds/presence.ts";
import { andThenKind, assignKind, orElseKind, type Picker, pipeKind } from "./kinds/sequence.ts";
import { mapErrorKind, mapKind, type Transform, toKind, tryMapKind } from "./kinds/transform.ts";
import { unionOf } from "./kinds/union.ts";
import { requireCallback, requireString } from "./misuse.ts";
import { copyNode, createNode, type Kind, NODE, type Node, nodeOf, type Plain } from "./node.ts";
import { mergeOptions, type Options } from "./options.ts";
import { execute, standardOf, type Verdict } from "./runner.ts";
import type { Annotations } from "./schema/types.ts";
import type { Result, StandardProps } from "./types.ts";

const UNDEFINED: Allowed = { undefined: true, null: false };
const NULL: Allowed = { undefined: false, null: true };
const NULLISH: Allowed = { undefined: true, null: true };

function toResult(verdict: Verdict): Result<unknown> {
  return verdict.issues ? { ok: false, issues: verdict.issues } : { ok: true, value: verdict.value };
}

/** A decoder at run time. Its types and its documentation are in `decoder-types.ts`. */
export class Decoder {
  declare readonly [NODE]: Node;

  constructor(node: Node) {
    this[NODE] = node;
  }

  get "~standard"(): StandardProps<unknown, unknown> {
    return standardOf(this[NODE]);
  }

  run(input: unknown, options?: Options): Result<unknown> {
    return toResult(execute(this[NODE], input, options, false) as Verdict);
  }

  runOrThrow(input: unknown, options?: Options): unknown {
    const verdict = execute(this[NODE], input, options, false) as Verdict;
    if (verdict.issues) throw new DecodeError(verdict.issues);
    return verdict.value;
  }

  async runAsync(input: unknown, options?: Options): Promise<Result<unknown>> {
    return toResult(await execute(this[NODE], input, options, true));
  }

  with(options: Options): Decoder {
    return amend(this, (node) => {
      node.options = mergeOptions(node.options, options);
    });
  }

  describe(annotations: string | Annotations): Decoder {
    return amend(this, (node) => {
      node.annotations = {
        ...node.annotations,
        ...(typeof annotations === "string" ? { description: annotations } : annotations),
      };
    });
  }

  map(transform: Transform): Decoder {
    return wrap(this, mapKind, requireCallback(transform, "the argument of map"));
  }

  to(value: unknown): Decoder {
    return wrap(this, toKind, value);
  }

  tryMap(transform: Transform, message?: string): Decoder {
    return wrap(this, tryMapKind, { transform: requireCallback(transform, "the argument of tryMap"), message });
  }

  andThen(next: unknown): Decoder {
    const [pick, children] = successor(next, "the argument of andThen");
    return wrap(this, andThenKind, { pick }, children);
  }

  pipe(next: unknown): Decoder {
    return wrap(this, pipeKind, undefined, [nodeOf(next, "the argument of pipe")]);
  }

  or(other: unknown): Decoder {
    return derive(this, unionOf([this[NODE], nodeOf(other, "the argument of or")]));
  }

  orElse(recover: Picker): Decoder {
    return wrap(this, orElseKind, { pick: requireCallback(recover, "the argument of orElse") });
  }

  check(...checks: unknown[]): Decoder {
    return wrap(this, checkKind, checks.map(requireCheck));
  }

  checkAsync(check: Predicate): Decoder {
    return wrap(this, checkAsyncKind, requireCallback(check, "the argument of checkAsync"));
  }

  mapError(message: string | Reword): Decoder {
    const reword = typeof message === "string" ? () => message : requireCallback(message, "the argument of mapError");
    return wrap(this, mapErrorKind, reword, undefined, this[NODE].plain);
  }

  assign(key: string, next: unknown): Decoder {
    const [pick, children] = successor(next, "argument 2 of assign");
    return wrap(this, assignKind, { key: requireString(key, "the key of assign"), pick }, children);
  }

  optional(): Decoder {
    return wrap(this, allowKind, UNDEFINED, undefined, this[NODE].plain);
  }

  nullable(): Decoder {
    return wrap(this, allowKind, NULL, undefined, this[NODE].plain);
  }

  nullish(): Decoder {
    return wrap(this, allowKind, NULLISH, undefined, this[NODE].plain);
  }

  default(value: unknown): Decoder {
    return wrap(this, defaultKind, value, undefined, this[NODE].plain);
  }

  brand(): Decoder {
    return this;
  }
}

/** The same sort of decoder, own members such as `shape` included, around a changed copy of its node. */
export function amend<D extends Decoder>(decoder: D, change: (node: Node) => void, parts = decoder[NODE].parts): D {
  const node = copyNode(decoder[NODE], parts);
  change(node);
  return Object.assign(Object.create(Object.getPrototypeOf(decoder)), decoder, { [NODE]: node });
}

function derive(source: Decoder, node: Node): Decoder {
  node.options = source[NODE].options;
  return new Decoder(node);
}

function wrap<Parts>(
  source: Decoder,
  kind: Kind<Parts>,
  parts: Parts,
  children?: readonly Node[],
  plain?: Plain,
): Decoder {
  return derive(source, createNode(kind, parts, source[NODE], children, plain));
}

function successor(next: unknown, place: string): [pick: Picker, children?: Node[]] {
  return typeof next === "function" ? [next as Picker] : [undefined, [nodeOf(next, place)]];
}

/** Makes a decoder. The caller's declared return type gives it its Output and Input. */
export function define<D, Parts>(
  kind: Kind<Parts>,
  parts: Parts,
  inner?: Node,
  children?: readonly Node[],
  plain?: Plain,
): D {
  return new Decoder(createNode(kind, parts, inner, children, plain)) as D;
}
