import { looseObject, strictObject } from "../decoders/objects.ts";
import { raw } from "../decoders/primitives.ts";
import type { Issue } from "../issues/issue.ts";
import type { Attribute, Values } from "./attribute.ts";

/** The inputs of one constructor call, by name. */
export interface Call {
  readonly inputs: Values;
  /** What is wrong with the call itself: unknown options, or too many arguments. */
  readonly issues: readonly Issue[];
}

/** Translates between the parameters of a constructor and inputs by name. */
export interface Signature {
  read(args: readonly unknown[]): Call;
  write(inputs: Values): unknown[];
}

function tooMany(max: number, got: number): Issue {
  const message = `expected at most ${max} argument${max === 1 ? "" : "s"}, got ${got}`;
  return { code: "too_big", message, path: [], unit: "items", inclusive: true, max };
}

function countGiven(args: readonly unknown[]): number {
  let count = args.length;
  while (count > 0 && args[count - 1] === undefined) count--;
  return count;
}

export function signatureOf(attributes: readonly Attribute[]): Signature {
  const positional = attributes
    .filter(({ kind }) => kind === "argument")
    .sort((a, b) => Number(a.hasFallback()) - Number(b.hasFallback()))
    .map(({ name }) => name);
  const named = attributes.filter(({ kind }) => kind === "option").map(({ name }) => name);
  const shape = Object.fromEntries(named.map((name) => [name, raw.optional()]));
  const anyOptions = looseObject(shape).mapError(({ message }) => message.replace("object", "object of options"));
  const knownOptions = strictObject(shape);

  return {
    read(args) {
      const inputs: Values = {};
      const issues: Issue[] = [];
      for (const [index, name] of positional.entries()) inputs[name] = args[index];

      const last = args[positional.length];
      const options = anyOptions.run(last === undefined ? {} : last);
      for (const name of named) inputs[name] = options.ok ? options.value[name] : undefined;
      // Where a model has no options, what is not an object is one argument too many.
      const takesOptions = named.length > 0 || (options.ok && last !== undefined);
      const known = options.ok ? knownOptions.run(options.value) : options;
      if (takesOptions && !known.ok) issues.push(...known.issues);

      const max = positional.length + Number(takesOptions);
      const given = countGiven(args);
      if (given > max) issues.push(tooMany(max, given));
      return { inputs, issues };
    },
    write(inputs) {
      const args = positional.map((name) => inputs[name]);
      const given = named.filter((name) => inputs[name] !== undefined);
      return named.length > 0 ? [...args, Object.fromEntries(given.map((name) => [name, inputs[name]]))] : args;
    },
  };
}
