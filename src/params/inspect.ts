import { startRun } from "../engine/run.ts";
import { FAILED } from "../nodes/failed.ts";
import type { Key } from "../support/values.ts";
import { nestParams } from "./carriers.ts";
import { toData } from "./data.ts";
import { installInspector } from "./inspector.ts";
import { lookUp, nameOf } from "./lookup.ts";
import { rowsOf } from "./rows.ts";
import { settingsOf } from "./settings.ts";
import { Blank, Group, isTreeNode, Mixed, shapesIn } from "./tree.ts";

function open(value: unknown): unknown {
  if (!isTreeNode(value)) return nestParams(value, settingsOf(), startRun(undefined));
  // Rows are made once, and with the guess that a "0" before a "1" under one name is a checkbox.
  if (value.kind === "list") return rowsOf(value, () => true);
  return value.kind === "repeated" ? value.items : FAILED;
}

function child(tree: unknown, key: Key): unknown {
  const group = tree instanceof Mixed ? tree.group : tree;
  const sent = group instanceof Group ? lookUp(group, nameOf(`${key}`, true)) : undefined;
  if (sent === undefined) return FAILED;
  return sent instanceof Mixed && shapesIn(sent).length === 1 ? shapesIn(sent)[0] : sent;
}

/** Lets `explain` look into forms, and returns its argument. Marked pure, a call stays in a bundle only with that. */
export function withInspector<T>(value: T): T {
  installInspector({
    isTreeNode,
    open,
    child,
    toData: (tree) => (tree instanceof Blank ? tree.text : toData(tree)),
  });
  return value;
}
