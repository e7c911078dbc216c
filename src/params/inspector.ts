import { FAILED } from "../nodes/failed.ts";
import type { Key } from "../support/values.ts";
import type { FormValue, Group, List, Mixed, TreeNode } from "./tree.ts";

/** What `explain` needs of the form parser. It comes with `params`, so a bundle that reads no form holds no parser. */
interface FormParser {
  nest(input: unknown): Group | typeof FAILED;
  lookUp(group: Group, key: string): FormValue;
  isTreeNode(value: unknown): value is TreeNode;
  rowsOf(list: List, isBox: () => boolean): FormValue[] | undefined;
  shapesIn(mixed: Mixed): FormValue[];
  toData(sent: unknown): unknown;
}

/** How `explain` looks into forms. It is made on demand, so a bundle without `explain` leaves it out. */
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
const PARSER = /* @__PURE__ */ Symbol.for("emu-decode.form-parser.1");
let installed: FormParser | undefined;

export function installParser(parser: FormParser): void {
  installed = parser;
  Reflect.set(globalThis, PARSER, parser);
}

function inspectorOf({ nest, lookUp, isTreeNode, rowsOf, shapesIn, toData }: FormParser): FormInspector {
  return {
    isTreeNode,
    open(value) {
      if (!isTreeNode(value)) return nest(value);
      // Rows are made once, and with the guess that a "0" before a "1" under one name is a checkbox.
      if (value.kind === "list") return rowsOf(value, () => true);
      return value.kind === "repeated" ? value.items : FAILED;
    },
    child(tree: TreeNode, key) {
      const group = tree.kind === "mixed" ? tree.group : tree;
      const sent = group?.kind === "group" ? lookUp(group, `${key}`) : undefined;
      if (sent === undefined) return FAILED;
      const shapes = isTreeNode(sent) && sent.kind === "mixed" ? shapesIn(sent) : [];
      return shapes.length === 1 ? shapes[0] : sent;
    },
    toData: (tree: TreeNode) => (tree.kind === "blank" ? tree.text : toData(tree)),
  };
}

export function findInspector(): FormInspector | undefined {
  const parser: FormParser | undefined = installed ?? Reflect.get(globalThis, PARSER);
  return parser && inspectorOf(parser);
}
