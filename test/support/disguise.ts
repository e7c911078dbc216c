import * as emu from "emu-decode";
import { Dice } from "./arbitrary-values.ts";

/** The description that a disguise adds, for a test to take out of a schema. */
export const DISGUISED = "in disguise";

/** Each leaves the meaning of a decoder as it is. */
export const DISGUISES = {
  check: (decoder) => decoder.check(() => true),
  checkAsync: (decoder) => decoder.checkAsync(async () => true),
  describe: (decoder) => decoder.describe(DISGUISED),
  mapError: (decoder) => decoder.mapError(({ message }) => message),
  lazy: (decoder) => emu.lazy(() => decoder),
};

/** These need the very decoder: its shape, or that it is an `exactOptional`. */
const TAKE_OBJECTS = [
  "object",
  "strictObject",
  "looseObject",
  "extend",
  "pick",
  "omit",
  "partial",
  "required",
  "keyOf",
];
const KEEP_OBJECTS = ["rule", "describe", "with"];

const isDecoder = (value) => value?.["~standard"]?.vendor === "emu";

/** A stand-in for `emu` that puts the named disguises on about half of the decoders that it is handed. */
export function disguisedEmu(seed: number, names = Object.keys(DISGUISES)) {
  const dice = new Dice(seed);
  const exact = new WeakSet();
  const disguise = (decoder) => (dice.pick([true, false]) ? disguise(DISGUISES[dice.pick(names)](decoder)) : decoder);
  const argument = (value) => (isDecoder(value) ? disguise(value) : value);
  const shape = (value) =>
    value?.constructor === Object &&
    Object.values(Object.getOwnPropertyDescriptors(value)).every((member) => isDecoder(member.value))
      ? Object.fromEntries(Object.entries(value).map(([key, decoder]) => [key, disguise(decoder)]))
      : value;

  const watched = (value) => {
    if (!isDecoder(value)) return value;
    return new Proxy(value, {
      get(decoder, name) {
        if (typeof name !== "string" || typeof decoder[name] !== "function" || name === "constructor")
          return decoder[name];
        if (/^(run|accepts)/.test(name)) return decoder[name].bind(decoder);
        return (...args) =>
          watched((KEEP_OBJECTS.includes(name) ? decoder : disguise(decoder))[name](...args.map(argument)));
      },
    });
  };

  const builder =
    (name, build) =>
    (...args) => {
      const prepare = TAKE_OBJECTS.includes(name) || name === "combine" ? shape : argument;
      const made = watched(
        build(...args.map((value) => (name === "tuple" && exact.has(value) ? value : prepare(value)))),
      );
      if (name === "exactOptional") exact.add(made);
      return made;
    };

  return Object.fromEntries(
    Object.entries(emu).map(([name, value]) => [
      name,
      typeof value === "function" ? builder(name, value) : watched(value),
    ]),
  );
}
