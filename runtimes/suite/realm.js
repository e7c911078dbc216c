import * as emu from "emu-decode";
import { accepts, equal, refuses, thrownBy } from "./assert.js";

/** Cases for values made by another realm's global object. */
export function realmCases(realm) {
  return {
    "the other realm is another"() {
      equal(realm.JSON.parse("{}") instanceof Object, false);
    },

    "another realm's objects and arrays"() {
      const input = realm.JSON.parse('{"rows":{"1":{"n":2},"0":{"n":1}},"pair":[1,{"a":2}]}');
      const decoder = emu.strictObject({
        rows: emu.list(emu.fromKey("n", emu.integer)),
        pair: emu.match([1, { a: 2 }]).to("matched"),
        toString: emu.string.optional(),
      });
      accepts(decoder, input, { rows: [1, 2], pair: "matched" });
      accepts(emu.params(emu.at("a", "b", emu.strToInt)), realm.JSON.parse('{"a[b]":"1"}'), 1);
    },

    "another realm's Date and Map"() {
      const map = new realm.Map([["1", new realm.Date(5)]]);
      accepts(emu.mapOf(emu.strToInt, emu.date.check(emu.min(new Date(0)))), map, new Map([[1, new Date(5)]]));
      refuses(emu.object({}), map, "type");
    },

    "another realm's promise from a check is never a pass"() {
      const check = emu.string.check(() => realm.Promise.resolve(true));
      equal(thrownBy(() => check.run("a")).name, "TypeError");
    },
  };
}
