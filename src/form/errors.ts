import type { Issue } from "../issues/issue.ts";
import type { Key } from "../support/values.ts";
import { type Place, placeAtKey } from "./place.ts";
import type { Entry } from "./state.ts";
import type { Rows } from "./survey.ts";

/** A hundred messages would each repeat a longer key, and make a state far larger than what was sent. */
const MAX_KEY_LENGTH = 200;

type AllRows = ReadonlyMap<string, Rows>;

/** One step further, and that step as it was sent. Gives `undefined` where no input could have the name. */
function follow(place: Place, step: Key, rows: AllRows): readonly [Place, Key] | undefined {
  const ofList = rows.get(place.name);
  const renumbered = typeof step === "number" ? ofList?.read[step] : undefined;
  if (renumbered) return renumbered;
  const inside = placeAtKey(place, step);
  // The boxes of a group, or the files of one input, all go by the name of their list.
  const isDrawn = !inside?.isRow || (ofList?.read.length === 0 && ofList.all.some(({ key }) => key === inside.key));
  return inside && isDrawn ? [inside, step] : undefined;
}

/** The name of the innermost field on an issue's path, and that path with each row's own key. */
function locate(root: Place, path: readonly Key[], rows: AllRows): [name: string, path: Key[]] {
  const sentPath = [...path];
  let [place, name] = [root, ""];
  for (const [level, step] of path.entries()) {
    const next = follow(place, step, rows);
    if (next === undefined) break;
    if (name === place.name && next[0].key.length <= MAX_KEY_LENGTH) ({ name } = next[0]);
    [place, sentPath[level]] = next;
  }
  return [name, sentPath];
}

/** Gives each issue's message by field, and puts the keys of the rows back into its path. */
export function placeIssues(root: Place, issues: readonly Issue[], rows: AllRows): Entry[] {
  return issues.map((issue) => {
    const [name, path] = locate(root, issue.path, rows);
    issue.path = path;
    return [name, issue.message];
  });
}
