import type * as Emu from "emu-decode";

/** The ways to decode objects linked through `next`. Each takes a function that gives the finished decoder. */
export function recursions(emu: typeof Emu) {
  const link = (next: Emu.Decoder<unknown>) => emu.nil.or(emu.object({ next }));
  return {
    lazy: (self) => link(emu.lazy(self)),
    "two lazies in a row": (self) => emu.lazy(() => link(emu.lazy(self))),
    "andThen under the key": (self) => link(emu.raw.andThen(self)),
    "andThen around the key": (self) => emu.raw.andThen(() => link(self())),
    "andThen inside lazy": (self) => emu.raw.andThen(() => link(emu.lazy(self))),
    "andThen after another step": (self) =>
      emu
        .succeed(0)
        .pipe(emu.lazy(() => emu.raw))
        .andThen(() => link(emu.lazy(self))),
    orElse: (self) => emu.nil.orElse(() => emu.object({ next: self() })),
    assign: (self) => emu.nil.or(emu.object({}).assign("next", () => emu.fromKey("next", self()))),
    pipe: (self) => emu.nil.or(emu.fromKey("next", emu.raw).pipe(emu.lazy(self))),
    mapN: (self) => emu.nil.or(emu.mapN(emu.fromKey("next", emu.lazy(self)), Array.of)),
    record: (self) => emu.record(emu.string, emu.lazy(self)).nullable(),
    mapOf: (self) => emu.mapOf(emu.string, emu.lazy(self)).nullable(),
    list: (self) => link(emu.list(emu.lazy(self))),
  };
}
