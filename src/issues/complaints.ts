import { misuse, requireString } from "../support/misuse.ts";
import { isJson, type Key } from "../support/values.ts";
import { type Failure, nest, under } from "./failure.ts";
import { customFault } from "./faults.ts";
import { amended } from "./hints.ts";
import type { Json } from "./issue.ts";

/**
 * An issue as a callback states it. Its code is `custom`.
 *
 * @example
 * const taken: emu.Complaint = { message: "is taken", path: ["name"], name: "taken" };
 * emu.object({ name: emu.string }).check(() => taken).runOrThrow({ name: "root" }); // throws Error at .name: is taken
 */
export interface Complaint {
  readonly message: string;
  /** From the value that the callback judged. */
  readonly path?: readonly (string | number)[] | undefined;
  /** For programs to tell one cause from another. */
  readonly name?: string | undefined;
  /** Primitive JSON. */
  readonly details?: Json | undefined;
}

/** Under this key, a callback of emu's own answers with a failure that is ready. */
export const READY: unique symbol = /* @__PURE__ */ Symbol.for("emu-decode.failure");

/** What a callback's answer complains of, if it is a complaint or an array of them. */
export function complaintsIn(answer: unknown): readonly Complaint[] | undefined {
  const all = Array.isArray(answer) ? answer : [answer];
  // One that also has a `value` is some other library's result, whose message may quote the input.
  return all.every((each) => typeof each?.message === "string" && !("value" in each)) ? all : undefined;
}

/** Gives `undefined` if there are none. */
export function complaintFailure(complaints: readonly Complaint[], usualPath: readonly Key[]): Failure | undefined {
  let failure: Failure | undefined;
  for (const { message, path = usualPath, name, details } of complaints) {
    const isPath = Array.isArray(path) && path.every((key) => typeof key === "string" || Number.isFinite(key));
    if (!isPath) misuse("the path of an issue", "an array of keys and indexes", path);
    if (details !== undefined && !isJson(details)) misuse("the details of an issue", "plain JSON", details);
    const fault = amended(customFault(message), () => ({
      ...(name !== undefined && { name: requireString(name, "the name of an issue") }),
      // The copy has ordinary prototypes, which React needs to send it.
      ...(details !== undefined && { details: JSON.parse(JSON.stringify(details)) as Json }),
    }));
    failure = nest(failure, undefined, under(path, fault));
  }
  return failure;
}
