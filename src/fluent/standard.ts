import type { StandardJSONSchemaV1 } from "@standard-schema/spec";
import { type DecoderState, validatorOf } from "../engine/execute.ts";
import type { Node } from "../nodes/node.ts";
import type { StandardProps } from "./types.ts";

type WriteSchema = (
  node: Node,
  side: "input" | "output",
  options: StandardJSONSchemaV1.Options,
) => Record<string, unknown>;

/** On the global object too, so that one import serves both the ESM and the CommonJS copy. */
const WRITER = /* @__PURE__ */ Symbol.for("emu-decode.schema-writer.2");
let writer: WriteSchema | undefined;

export function installSchemaWriter(write: WriteSchema): void {
  writer = write;
  Reflect.set(globalThis, WRITER, write);
}

function findWriter(): WriteSchema {
  const write: WriteSchema | undefined = writer ?? Reflect.get(globalThis, WRITER);
  if (write) return write;
  throw new TypeError('emu: emu-decode/lite writes no JSON Schema until you import "emu-decode/json-schema"');
}

export function standardOf(state: DecoderState): StandardProps<unknown, unknown> {
  state.standard ??= {
    version: 1,
    vendor: "emu",
    validate: validatorOf(state),
    jsonSchema: {
      input: (options) => findWriter()(state.node, "input", options),
      output: (options) => findWriter()(state.node, "output", options),
    },
  } satisfies StandardProps<unknown, unknown> as DecoderState["standard"];
  return state.standard as StandardProps<unknown, unknown>;
}
