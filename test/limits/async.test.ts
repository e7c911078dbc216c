import * as emu from "emu-decode";
import { expect, test, vi } from "vitest";

const faults = ({ issues }) => issues.map(({ code, path }) => [code, ...path].join(" "));

test("no async check starts on a value that failed", async () => {
  const check = vi.fn(() => true);
  const decoder = emu.string.checkAsync(check);
  expect(faults(decoder.run(1))).toEqual(["type"]);
  expect(faults(await decoder.runAsync(1))).toEqual(["type"]);
  expect(check).not.toHaveBeenCalled();
});

test("no async check starts, or needs waiting for, once the cap is full", async () => {
  const check = vi.fn(() => true);
  const decoder = emu.array(emu.string.checkAsync(check)).with({ maxIssues: 1 });
  expect(faults(await decoder.runAsync(["a", 1, 2]))).toEqual(["type 1", "too_many_issues"]);
  expect(faults(decoder.run(["a", 1, 2]))).toEqual(["type 1", "too_many_issues"]);
  expect(check).not.toHaveBeenCalled();
});

test("async checks get only the room that the synchronous issues leave", async () => {
  const refuse = vi.fn(async () => false);
  const input = [...Array(100).fill(1), ...Array(500).fill("a")];
  expect((await emu.array(emu.string.checkAsync(refuse)).runAsync(input)).issues).toHaveLength(101);
  expect(refuse.mock.calls.length).toBeLessThan(50);
});

test("async checks that pass do not use up the cap", async () => {
  const decoder = emu.array(emu.number.checkAsync(async (n) => n === 0));
  expect(faults(await decoder.runAsync([...Array(500).fill(0), 1]))).toEqual(["custom 500"]);
});

test("a remembered value keeps its async check if it passed, and loses it if it failed", async () => {
  const taken = emu.object({}).checkAsync(async () => false);
  const [passing, failing] = [emu.lazy(() => taken), emu.lazy(() => taken.pipe(emu.nil))];
  const backtracking = emu.lazy(() => emu.nil).or(emu.raw);
  expect(faults(await backtracking.pipe(passing.pipe(emu.nil).or(passing)).runAsync({}))).toEqual(["custom"]);
  expect(faults(await backtracking.pipe(failing).runAsync({}))).toEqual(["type"]);
});
