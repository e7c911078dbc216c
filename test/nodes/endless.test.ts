import * as emu from "emu-decode";
import { expect, test } from "vitest";
import { hasEndlessLazy } from "../../src/nodes/endless.ts";
import { findNode } from "../../src/nodes/handle.ts";

const anew = () => emu.object({ left: emu.lazy(() => anew()), right: emu.lazy(() => anew()) });
const shared = () => emu.array(emu.lazy(shared));
const constant = emu.object({ kids: emu.list(emu.lazy(() => constant)) });
const itself = emu.lazy(() => itself);
const chain = (length) => (length === 0 ? emu.string : emu.array(emu.lazy(() => chain(length - 1))));

test.each([
  ["a new decoder at every level", anew(), true],
  ["one function for every level", shared(), false],
  ["a constant", constant, false],
  ["a form of a constant", emu.params(constant), false],
  ["a lazy of itself", itself, false],
  ["a long chain", chain(5000), false],
  ["many side by side", emu.tuple(...Array.from({ length: 11_000 }, () => emu.lazy(() => emu.string))), false],
])("whether a lazy is endless: %s", (_name, decoder, isEndless) => {
  expect(hasEndlessLazy(findNode(decoder))).toBe(isEndless);
});
