import { DecodeError, type Decoder, type Options } from "emu-decode";

/** The error of `runOrThrow` for an input that must fail. */
export function thrownBy(decoder: Decoder<unknown>, input: unknown, options?: Options): DecodeError {
  try {
    decoder.runOrThrow(input, options);
  } catch (error) {
    if (error instanceof DecodeError) return error;
    throw error;
  }
  throw new Error("expected a DecodeError, but the input passed");
}
