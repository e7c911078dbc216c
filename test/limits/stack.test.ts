import * as emu from "emu-decode";
import { expect, test } from "vitest";
import { chain, recursive } from "../support/work.ts";

// Real overflows are tested on the built package, in test/package/heap.test.ts.

const overflow = new RangeError("Maximum call stack size exceeded");

function runThrowing(error: unknown, levels: number) {
  const explode = emu.nil.map(() => {
    throw error;
  });
  return recursive((next) => explode.or(emu.object({ next }))).run(chain(levels));
}

test.each([
  overflow,
  Object.assign(new Error("too much recursion"), { name: "InternalError" }),
  new SyntaxError("Invalid regular expression: /a/: Stack overflow"),
])("%s inside recursion is one issue, which names the depth that was reached", (error) => {
  expect(runThrowing(error, 5).issues).toMatchObject([{ code: "too_deep", path: [], max: 5 }]);
});

test.each([0, 1])("an overflow after %i recursive steps is the callback's own, and propagates", (levels) => {
  expect(() => runThrowing(overflow, levels)).toThrow(overflow);
});

test.each([new RangeError("Invalid array length"), new Error("RangeError: stack overflow")])(
  "%s propagates from inside recursion",
  (error) => {
    expect(() => runThrowing(error, 5)).toThrow(error);
  },
);
