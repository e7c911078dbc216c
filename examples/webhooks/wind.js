import * as emu from "emu-decode";

const direction = emu
  .match("N")
  .to([0, -1])
  .or(emu.match("E").to([-1, 0]))
  .or(emu.match("S").to([0, 1]))
  .or(emu.match("W").to([1, 0]));

/** Two keys in, one vector out. */
export const wind = emu.mapN(
  emu.fromKey("direction", direction),
  emu.fromKey("speed", emu.strToFloat),
  ([x, y], speed) => [x * speed, y * speed],
);
