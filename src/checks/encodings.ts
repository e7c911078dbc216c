import type { Check } from "../fluent/types.ts";
import { namedFormat } from "./text-format.ts";

/**
 * Base64 of RFC 4648, with its padding and without line breaks.
 *
 * @example
 * emu.string.check(emu.base64()).accepts("ZW11IQ=="); // => true
 */
export function base64(message?: string): Check<string> {
  return namedFormat("base64", /^[A-Za-z0-9+/]*={0,2}$/, "base64 text", message, (text) => text.length % 4 === 0);
}

/**
 * Base64 in the alphabet for URLs, with its padding or without.
 *
 * @example
 * emu.string.check(emu.base64url()).accepts("ZW11IQ"); // => true
 */
export function base64url(message?: string): Check<string> {
  const isWhole = (text: string): boolean => (text.endsWith("=") ? text.length % 4 === 0 : text.length % 4 !== 1);
  return namedFormat("base64url", /^[\w-]*={0,2}$/, "base64url text", message, isWhole);
}

/**
 * Hexadecimal digits in either letter case, without `0x`.
 *
 * @example
 * emu.string.check(emu.hex()).accepts("c0FFee"); // => true
 */
export function hex(message?: string): Check<string> {
  return namedFormat("hex", /^[0-9A-Fa-f]*$/, "hexadecimal digits", message);
}
