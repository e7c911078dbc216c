import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { faultsOf } from "../support/results.ts";
import { chooseEngine, watchGeneratedCode } from "./engines.ts";

const repeat = (length: number, action: () => void) => Array.from({ length }, action);

describe("compiling by parts", () => {
  const branch = (index: number) => emu.object({ type: emu.match(index), [`key${index}`]: emu.strToInt });
  const wide = () => emu.oneOf(...Array.from({ length: 200 }, (_, index) => branch(index)));

  test("a large union compiles only the branches that are used", () => {
    chooseEngine(0);
    const generated = watchGeneratedCode();
    const union = wide();
    repeat(40, () => {
      expect(union.runOrThrow({ type: 7, key7: "1" })).toEqual({ type: 7, key7: 1 });
      expect(faultsOf(union, { type: 7, key7: "x" })).toEqual(["format at key7"]);
    });
    expect(new Set(generated.join().match(/key\d+/g))).toEqual(new Set(["key7"]));
  });

  test("compile generates all code at once, so that none is needed later", async () => {
    const { compile } = await import("../../src/entries/compile.ts");
    const generated = watchGeneratedCode();
    const tree: emu.Decoder<unknown> = emu.object({ leaf: wide(), next: emu.lazy(() => emu.nil.or(tree)) });
    expect(compile(tree)).toBe(tree);
    expect(generated.splice(0).join()).toContain("key199");
    const input = { leaf: { type: 9, key9: "1" }, next: { leaf: { type: 8, key8: "2" }, next: null } };
    repeat(300, () => expect([tree.run(input).ok, tree.accepts(input), tree.accepts({})]).toEqual([true, true, false]));
    expect(generated).toEqual([]);
    compile(emu.object({ x: emu.number }).with({ compile: false }));
    expect(generated).toEqual([]);
  });
});
