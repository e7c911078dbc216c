import * as emu from "emu-decode";
import { equal, faultsOf, thrownBy, warmUp } from "./assert.js";

const UNREACHABLE = { maxDepth: 1e9 };

function chain(levels) {
  let link = {};
  for (let level = 0; level < levels; level++) link = { next: link };
  return link;
}

function cycle() {
  const link = {};
  return Object.assign(link, { next: link, other: link });
}

/** Each way to recurse, since each puts other frames on the stack. */
const RECURSIVE = {
  lazy() {
    const link = emu.lazy(() => emu.object({ next: link.optional(), other: link.optional() }));
    return link;
  },
  andThen() {
    const link = emu.raw.andThen(() => emu.object({ next: link.optional() }));
    return link;
  },
  "a union"() {
    const link = emu.lazy(() => emu.oneOf(emu.fromKey("next", link), emu.strictObject({})));
    return link;
  },
  "a record with callbacks"() {
    const link = emu.lazy(() => emu.record(emu.string.check(emu.pattern(/^\w+$/)), link).tryMap(Object.freeze));
    return link;
  },
};

const codesOf = (result) => [...new Set(result.issues?.map((issue) => issue.code))];

function recursionCases([way, define]) {
  const coldAndHot = (check) => () => {
    const decoder = define();
    check(decoder);
    warmUp(decoder, chain(2));
    check(decoder);
  };
  return Object.entries({
    "400 levels decode": (link) => equal(link.run(chain(400)).ok, true),
    "100,000 levels are too deep": (link) => equal(codesOf(link.run(chain(100_000))), ["too_deep"]),
    "a cycle is too deep": (link) => equal(codesOf(link.run(cycle())), ["too_deep"]),
    "a stack overflow is too deep, and leaves the decoder sound": (link) => {
      equal(codesOf(link.run(chain(300_000), UNREACHABLE)), ["too_deep"]);
      equal(codesOf(link.run(cycle(), UNREACHABLE)), ["too_deep"]);
      equal(link.run(chain(3)).ok, true);
    },
  }).map(([name, check]) => [`through ${way}, ${name}`, coldAndHot(check)]);
}

export const limits = {
  ...Object.fromEntries(Object.entries(RECURSIVE).flatMap(recursionCases)),

  "a callback's own stack overflow propagates"() {
    const forever = (count) => forever(count) + 1;
    equal(thrownBy(() => emu.number.map(forever).run(1)).name, "RangeError");
  },

  "deep JSON text is an issue"() {
    const nest = emu.lazy(() => emu.array(nest));
    equal(emu.json(nest).run("[".repeat(200_000) + "]".repeat(200_000)).issues.length, 1);
  },

  "a million bad items give 100 issues, and the rest is not read"() {
    let reads = 0;
    const counting = emu.custom(() => {
      reads++;
      return false;
    });
    const faults = faultsOf(emu.array(counting).run(new Array(1_000_000).fill(1)));
    equal([faults.length, faults[99], faults[100], reads <= 101], [101, "custom 99", "too_many_issues", true]);
  },

  "a 1 MB near miss overflows no regular expression"() {
    const formats = [emu.email, emu.url, emu.uuid, emu.ipv4, emu.ipv6, emu.isoDate, emu.isoDateTime];
    const parsers = [emu.strToInt, emu.strToFloat, emu.strToBigInt, emu.strToDate];
    for (const decoder of [...formats.map((format) => emu.string.check(format())), ...parsers]) {
      for (const text of ["11", "a.", "1:"]) equal(decoder.run(`${text.repeat(500_000)} @`).ok, false);
    }
  },
};
