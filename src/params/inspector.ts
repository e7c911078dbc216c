import type { Key } from "../support/values.ts";

/** How `explain` looks into forms. It comes with `params`, so a bundle that reads no form holds no form parser. */
export interface FormInspector {
  /** Whether the value is a piece of a form that `open` or `child` gave. */
  isTreeNode(value: unknown): boolean;
  /** Nests a query string, form or record, or lists the items of a tree node. Otherwise `FAILED`. */
  open(value: unknown): unknown;
  /** What a tree node holds under a key, or `FAILED`. */
  child(tree: unknown, key: Key): unknown;
  /** A tree node as text, arrays and objects. */
  toData(tree: unknown): unknown;
}

/** On the global object too, so that `params` of the ESM copy serves `explain` of the CommonJS one, and the reverse. */
const INSPECTOR = /* @__PURE__ */ Symbol.for("emu-decode.form-inspector.1");
let installed: FormInspector | undefined;

export function installInspector(inspector: FormInspector): void {
  installed = inspector;
  Reflect.set(globalThis, INSPECTOR, inspector);
}

export function findInspector(): FormInspector | undefined {
  return installed ?? Reflect.get(globalThis, INSPECTOR);
}
