import { mapN } from "../decoders/combine.ts";
import { from } from "../decoders/from.ts";
import { object } from "../decoders/objects.ts";
import { instanceOf, raw } from "../decoders/primitives.ts";
import type { Decoder } from "../fluent/decoder-types.ts";
import { DecodeError } from "../issues/error.ts";
import type { Issue } from "../issues/issue.ts";
import { decodeAttribute, type Values, withDefault } from "./attribute.ts";
import { type Class, DEFINITION, type Definition } from "./definition.ts";
import type { Call } from "./signature.ts";
import { oncePer } from "./support.ts";

// A user's constructor may stand between any two of ours, and passes on only what it knows of. The rest
// travels beside the call in these two variables, which is safe because construction is synchronous.

/** The call as the nearest subclass made by `extend` received it. */
let carried: Call | undefined;

/** What `decoder()` has decoded for the instance that it is constructing. */
let decoded: { readonly target: Class; readonly inputs: Values; readonly values: Values } | undefined;

/** Reads the arguments of one class's constructor, and adds what its subclasses have received. */
export function readCall(definition: Definition, target: Class, args: readonly unknown[]): Call {
  const call = definition.signature().read(args);
  if (target[DEFINITION] === definition || carried === undefined) return call;
  return { inputs: { ...carried.inputs, ...call.inputs }, issues: [...carried.issues, ...call.issues] };
}

/** Carries a call to the parent's constructor. Returns the function that ends this. */
export function carry(call: Call): () => void {
  const outer = carried;
  carried = call;
  return () => {
    carried = outer;
  };
}

/** The value of each attribute, or one error with all that is wrong. */
export function decodeCall(target: Class, call: Call): Values {
  const ready = decoded?.target === target ? decoded : undefined;
  if (ready) decoded = undefined;
  const values: Values = {};
  const issues: Issue[][] = [];
  const { attributes } = target[DEFINITION];
  for (const attribute of attributes) {
    const { name } = attribute;
    const input = call.inputs[name];
    // An input that a user's constructor has replaced was never decoded.
    const isReady = ready && Object.is(ready.inputs[name], input);
    const result = isReady ? ({ ok: true, value: ready.values } as const) : decodeAttribute(attribute, input);
    if (!result.ok) issues.push(result.issues);
    // A default is not computed from values that failed.
    else if (issues.length === 0) values[name] = withDefault(attribute, result.value[name], attributes, values);
  }
  if (issues.length > 0 || call.issues.length > 0) throw new DecodeError([...issues.flat(), ...call.issues]);
  return values;
}

/** Calls the constructor with the inputs, as its parameter types promise, without decoding them again. */
function construct(target: Class, source: Values, values: Values): object {
  const { attributes, signature } = target[DEFINITION];
  const inputs = Object.fromEntries(attributes.map(({ name }) => [name, source[name]]));
  const outer = decoded;
  decoded = { target, inputs, values };
  try {
    return new target(...signature().write(inputs));
  } finally {
    decoded = outer;
  }
}

const noJson = () => ({ not: {} });

/** Passes any value, and tells JSON Schema that no JSON gets this far. */
const beyondJson = /* @__PURE__ */ from({
  "~standard": {
    version: 1,
    vendor: "emu-decode/model",
    validate: (value) => ({ value }),
    ...{ jsonSchema: { input: noJson, output: noJson } },
  },
});

/** One decoder for each class, so that a model that contains itself has a finite JSON Schema. */
export const instanceDecoder = /* @__PURE__ */ oncePer((target: Class): Decoder<unknown> => {
  const shape = Object.fromEntries(target[DEFINITION].attributes.map(({ name, field }) => [name, field]));
  const fresh = mapN(object(shape), raw, (values, source) => construct(target, source as Values, values));
  // An instance is valid already, and a copy would lose what is hidden. With `object` in front, anything
  // that is no object gets the plain "expected an object".
  return object({}).andThen(instanceOf(target)).andThen(beyondJson).or(fresh);
});
