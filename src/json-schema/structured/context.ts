import { lazy } from "../../decoders/lazy.ts";
import type { Decoder } from "../../fluent/decoder-types.ts";
import { DEFINITION, type Definitions, type JsonSchema } from "../types.ts";
import type { Merger } from "./merge.ts";
import type { Rules } from "./providers.ts";
import { type RequestSchema, TIMES_AS_TEXT } from "./request.ts";

// What `answers.ts` keeps while it builds, so that each definition is written once.

export type Answer = Decoder<unknown>;

export interface Context extends Merger {
  readonly rules: Rules;
  /** The definitions that are written in the one place that uses them. */
  readonly inlined: ReadonlySet<string>;
  /** How often each of the others has been used. */
  readonly uses: Map<string, number>;
  /** The answer to each of them, which is a `lazy` while it is being built. */
  readonly shared: Map<string, Answer>;
  /** The answers whose schema is a `$ref`, and to what. */
  readonly references: Map<Answer, string>;
  /** Nothing may stand beside a `$ref`, so what is said about one waits here for the schema around it. */
  readonly remarks: [path: string, text: string][];
  /** What each schema that is made of parts was merged into. */
  readonly merges: Map<JsonSchema, JsonSchema>;
  properties: number;
  openMerges: number;
}

export function createContext(rules: Rules, definitions: Definitions, inlined: readonly string[]): Context {
  return {
    rules,
    definitions,
    inlined: new Set(inlined),
    uses: new Map(),
    shared: new Map(),
    references: new Map(),
    remarks: [],
    merges: new Map(),
    keysJoined: 0,
    properties: 0,
    openMerges: 0,
  };
}

export function definitionOf($ref: string, { definitions }: Context): JsonSchema {
  return definitions.get($ref) ?? {};
}

/** Builds the answer to `key` once, as a definition named `id`. */
export function share(key: string, id: string, build: () => Answer, { uses, shared, references }: Context): Answer {
  uses.set(key, (uses.get(key) ?? 0) + 1);
  const earlier = shared.get(key);
  if (earlier) return earlier;
  const pending: Answer = lazy(() => answer);
  shared.set(key, pending);
  references.set(pending, key);
  const built = build();
  const answer: Answer = references.has(built) ? built : built.describe({ id });
  shared.set(key, answer);
  if (answer !== built) references.set(answer, key);
  return answer;
}

/** The definition in the place of the reference, with what is said about this use of it. */
export function inline({ $ref, [DEFINITION]: _, ...use }: RequestSchema, context: Context): RequestSchema {
  const definition: RequestSchema = definitionOf($ref as string, context);
  return { ...definition, ...use, [TIMES_AS_TEXT]: (definition[TIMES_AS_TEXT] ?? 0) + (use[TIMES_AS_TEXT] ?? 0) };
}
