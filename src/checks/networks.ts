import type { Check } from "../fluent/types.ts";
import { IPV4, isIpv6 } from "./formats.ts";
import { namedFormat } from "./text-format.ts";

const HOST = /^(?:[A-Za-z0-9](?:[A-Za-z0-9-]{0,61}[A-Za-z0-9])?(?:\.|$))+$/;
const MAX_HOST_LENGTH = 253;

/**
 * A host name of RFC 1123, with a dot at its end or without. An international one must be in Punycode.
 *
 * @example
 * emu.string.check(emu.hostname()).accepts("db-1.example.org"); // => true
 */
export function hostname(message?: string): Check<string> {
  const fits = (text: string): boolean => text.length <= MAX_HOST_LENGTH + Number(text.endsWith("."));
  return namedFormat("hostname", HOST, "a host name, like example.org", message, fits);
}

function isCidr(text: string): boolean {
  const slash = text.indexOf("/");
  const [address, bits] = [text.slice(0, slash), Number(text.slice(slash + 1))];
  return IPV4.test(address) ? bits <= 32 : isIpv6(address) && bits <= 128;
}

/**
 * An IPv4 or IPv6 address with a prefix length.
 *
 * @example
 * emu.string.check(emu.cidr()).accepts("192.0.2.0/24"); // => true
 */
export function cidr(message?: string): Check<string> {
  const shape = /^[0-9A-Fa-f:.]{2,45}\/(?:0|[1-9]\d{0,2})$/;
  return namedFormat("cidr", shape, "an address range, like 192.0.2.0/24", message, isCidr);
}
