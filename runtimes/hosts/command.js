// The entry for Node, Bun and Deno.
import { runSuite } from "../suite/index.js";
// The import above must come first.

import { createRequire } from "node:module";
import { basename } from "node:path";
import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import * as emu from "emu-decode";
import { accepts, equal, refuses, thrownBy } from "../suite/assert.js";
import { Thermostat } from "../suite/models.js";
import { realmCases } from "../suite/realm.js";

const require = createRequire(import.meta.url);

const report = await runSuite({
  ...realmCases(runInNewContext("({ JSON, Date, Map, Promise })")),

  "inspect shows a model's public attributes only"() {
    const shown = inspect(new Thermostat("hall", "C", { pin: "1234" }), { showHidden: true });
    equal([shown.includes("hall"), shown.includes("1234")], [true, false]);
  },

  "require resolves the CommonJS copy"() {
    equal(basename(require.resolve("emu-decode")), "node.cjs");
    equal(Object.keys(require("emu-decode")).sort(), Object.keys(emu).sort());
  },

  "decoders and DecodeError work across the two copies"() {
    const copies = [emu, require("emu-decode")];
    for (const [outer, inner] of [copies, copies.toReversed()]) {
      const ids = outer.object({ ids: inner.array(outer.strToInt.check(inner.min(1))) });
      accepts(ids, { ids: ["1"] }, { ids: [1] });
      refuses(ids, { ids: ["0", 1] }, "too_small ids.0", "type ids.1");
      equal(thrownBy(() => ids.runOrThrow(null)) instanceof inner.DecodeError, true);
    }
  },
});

console.log(JSON.stringify({ ...report, entry: basename(import.meta.resolve("emu-decode")) }));
