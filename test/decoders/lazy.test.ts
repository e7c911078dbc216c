import * as emu from "emu-decode";
import { expect, test, vi } from "vitest";
import { faultsOf } from "../support/results.ts";

test("the callback runs once, on first use", () => {
  const get = vi.fn(() => emu.strToInt);
  const deferred = emu.lazy(get);
  const decoders = [deferred, deferred.with({}), deferred.optional(), deferred.or(emu.nil)];
  const holder = emu.partial(emu.object({ deferred }));
  expect(get).not.toHaveBeenCalled();
  expect(decoders.map((decoder) => decoder.runOrThrow("1"))).toEqual([1, 1, 1, 1]);
  expect(holder.runOrThrow({ deferred: "2" })).toEqual({ deferred: 2 });
  expect(get).toHaveBeenCalledTimes(1);
});

test("a union does not set off the callback of a key that it never reads", () => {
  const get = vi.fn();
  const decoder = emu.object({ t: emu.match(1) }).or(emu.object({ t: emu.match(2), rest: emu.lazy(get) }));
  expect(decoder.runOrThrow({ t: 1 })).toEqual({ t: 1 });
  expect(get).not.toHaveBeenCalled();
});

test("two decoders can refer to each other", () => {
  const folder = emu.object({ entries: emu.array(emu.lazy(() => entry)) });
  const entry = emu.strToInt.or(folder);
  expect(folder.runOrThrow({ entries: ["1", { entries: ["2"] }] })).toEqual({ entries: [1, { entries: [2] }] });
  expect(faultsOf(folder, { entries: [{ entries: ["1", "x"] }, {}] })).toEqual([
    "format at entries.0.entries.1",
    "missing at entries.1.entries",
  ]);
});
