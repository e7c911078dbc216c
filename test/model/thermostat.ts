import * as emu from "emu-decode";
import { model } from "emu-decode/model";

export class Thermostat extends model()
  .argument("room", emu.string.describe("Where it hangs"))
  .argument("unit", emu.match("C", "F").default("C"))
  .option("target", emu.number.default(20))
  .option("owner", emu.string.nullable(), { required: true })
  .option("pin", emu.string, { read: "private", write: "private" })
  .build() {
  unlocks(guess: string) {
    return guess === this.attrs.pin;
  }
}

export const hall = (options = {}) => new Thermostat("hall", "F", { owner: null, ...options });

/** The error of a call that must throw a `DecodeError`. */
export function errorOf(call: () => unknown): emu.DecodeError {
  try {
    call();
  } catch (error) {
    if (error instanceof emu.DecodeError) return error;
    throw error;
  }
  throw new Error("expected a DecodeError, but the call passed");
}

export const linesOf = (call: () => unknown) => errorOf(call).message.split("\n");

/** A decoder that notes each input that it is run on. */
export function counting(seen: unknown[]) {
  return emu.strToInt.check((_, input) => seen.push(input) > 0);
}
