import type { Layout } from "./layout.ts";
import { type Place, placeIn } from "./place.ts";
import type { Entry } from "./state.ts";
import type { Survey } from "./survey.ts";

export function byName(entries: readonly Entry[]): Map<string, string[]> {
  const texts = new Map<string, string[]>();
  for (const [name, text] of entries) (texts.get(name) ?? texts.set(name, []).get(name))?.push(text);
  return texts;
}

/**
 * The values of a state, for look-up. A list of single values may be drawn as a group of boxes or as rows, so each of
 * `tags=a&tags=b` and `tags[0]=a&tags[1]=b` answers for the other.
 */
export class Sheet {
  readonly #texts: ReadonlyMap<string, string[]>;
  readonly #rows: Survey["rows"];

  constructor(layout: Layout, values: readonly Entry[]) {
    const survey = layout.readEntries(values);
    this.#texts = byName(survey.values);
    this.#rows = survey.rows;
  }

  rowsOf(list: Place): readonly Place[] {
    const keyed = this.#rows.get(list.name)?.all;
    const texts = keyed || !list.slot.item ? [] : (this.#texts.get(list.name) ?? []);
    return keyed ?? texts.flatMap((_, index) => placeIn(list, `${index}`) ?? []);
  }

  textsOf(place: Place): readonly string[] {
    const { name, outer, key } = place;
    const own = this.#texts.get(name);
    if (own) return own;
    const ofList = place.isRow && outer && !this.#rows.has(outer.name) && this.#texts.get(outer.name)?.[Number(key)];
    if (typeof ofList === "string") return [ofList];
    return this.#rows.get(name)?.all.flatMap((row) => this.#texts.get(row.name) ?? []) ?? [];
  }
}
