// Compiled against the declarations written for the other two files, to show that they lost nothing.
import type { Infer, InferInput } from "emu-decode";
import { emu } from "emu-decode";
import { search, wind } from "./decoders.js";
import * as helpers from "./helpers.js";

type Same<A, B> = (<T>() => T extends A ? 1 : 0) extends <T>() => T extends B ? 1 : 0 ? true : false;
declare function sides<D extends emu.Typed>(
  decoder: D,
): <Output, Input>(areExact: Same<Infer<D>, Output> & Same<InferInput<D>, Input>) => void;

const id = emu.fromKey("id", emu.strToInt);

sides(wind)<readonly [number, number], { direction: "N" | "W"; speed: string }>(true);
sides(search)<{ tag: string[]; all: boolean }, { tag?: Repeated; all?: Repeated }>(true);
type Repeated = string | string[] | undefined;

sides(helpers.page(id))<
  { items: number[]; next?: string | undefined },
  { items: { id: string }[]; next?: string | undefined }
>(true);
sides(helpers.boxed(emu.strToInt.default(1)))<number, { data?: string | undefined }>(true);
sides(helpers.keyed("rows", id))<number, { data: { rows: [{ id: string }, ...unknown[]] } }>(true);
sides(helpers.walked("a", "b"))<string, { a: { b: string } }>(true);
sides(helpers.nth(1))<string, [unknown, string, ...unknown[]]>(true);
sides(helpers.counted(id))<{ value: number; n: number }, { id: string; n: number }>(true);
sides(helpers.named(id))<{ inner: number; name: string }, { id: string; name: string }>(true);
sides(helpers.grouped({ id }))<{ id: number }, { id: string }>(true);
sides(helpers.stamped(emu.combine({ id })))<{ id: number; at: number }, { id: string; at: number }>(true);
sides(helpers.wrapped(id))<{ inner: number }, { id: string }>(true);
sides(helpers.chained(emu.fromKey("v", emu.nil), id))<number, { v: null; id: string }>(true);
sides(helpers.constant({ at: [1] }))<{ readonly at: readonly [1] }, { at: [1] }>(true);
sides(helpers.only(emu.object({ id, name: emu.string }), "name")[0])<{ name: string }, { name: string }>(true);

// @ts-expect-error: a callback with too few parameters
emu.mapN(id, id, (first) => first);
// @ts-expect-error: a check on the wrong type
emu.number.check(emu.email());
