import { misuse } from "../support/misuse.ts";
import { tagOf } from "../support/values.ts";
import { type Place, placeAtKey } from "./place.ts";

export type IsSecret = (place: Place) => boolean;

function testFor(secret: string | RegExp): IsSecret {
  if (typeof secret === "string") return ({ key, name, anyRowName }) => [key, name, anyRowName].includes(secret);
  if (tagOf(secret) !== "RegExp") misuse("a name in the option secret", "a string or a RegExp", secret);
  return ({ name }) => name.search(secret) >= 0;
}

/** The keys of each rule of a group. */
function rulesOf({ slot }: Place): (readonly string[])[] {
  return slot.readers.flatMap((node) => (node.kind === "object" ? node.parts.rules.map(({ keys }) => keys) : []));
}

/** A field is secret by its name, or as `confirm` is: it shares a rule with a secret one. */
export function secretsTest(secrets: readonly (string | RegExp)[] = [/password/i]): IsSecret {
  if (!Array.isArray(secrets)) misuse("the option secret", "an array", secrets);
  const tests = secrets.map(testFor);
  const isNamed = (place: Place | undefined) => place !== undefined && tests.some((test) => test(place));
  return (place) => {
    const { outer } = place;
    if (outer === undefined) return false;
    if (isNamed(place)) return true;
    const rules = rulesOf(outer);
    const linked = new Set([place.key]);
    for (const key of linked)
      for (const keys of rules) if (keys.includes(key)) for (const each of keys) linked.add(each);
    return linked.size > 1 && [...linked].some((key) => isNamed(placeAtKey(outer, key)));
  };
}
