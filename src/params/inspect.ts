import { startRun } from "../engine/run.ts";
import { nestParams } from "./carriers.ts";
import { toData } from "./data.ts";
import { installParser } from "./inspector.ts";
import { lookUp, nameOf } from "./lookup.ts";
import { rowsOf } from "./rows.ts";
import { settingsOf } from "./settings.ts";
import { isTreeNode, shapesIn } from "./tree.ts";

/** Lets `explain` look into forms, and returns its argument. Marked pure, a call stays in a bundle only with that. */
export function withInspector<T>(value: T): T {
  installParser({
    nest: (input) => nestParams(input, settingsOf(), startRun(undefined)),
    lookUp: (group, key) => lookUp(group, nameOf(key, true)),
    isTreeNode,
    rowsOf,
    shapesIn,
    toData,
  });
  return value;
}
