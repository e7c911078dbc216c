import type { Check } from "../fluent/types.ts";
import type { Failure } from "../issues/failure.ts";
import { formatFault } from "../issues/faults.ts";
import { amended, blameQuotes, type Hint } from "../issues/hints.ts";
import { host } from "../support/host.ts";
import { misuse } from "../support/misuse.ts";
import { either } from "../support/text.ts";
import { isReference } from "../support/values.ts";
import { defineCheck } from "./check.ts";

/**
 * Which URLs `url` takes.
 *
 * @example
 * const options: emu.UrlOptions = { protocols: ["postgres", "postgresql"] };
 * emu.string.check(emu.url(options)).run("postgres://db1:5432,db2:5432/app").ok; // => true
 */
export interface UrlOptions {
  /** The schemes, without a colon. Default `["http", "https"]`. */
  readonly protocols?: readonly string[] | undefined;
  readonly message?: string | undefined;
}

type Flaw = "scheme" | "space" | "host";

/** These have exactly one host. */
const WEB = /^(https?|wss?|ftp)$/;
/** These may go without `//`. */
const OPAQUE = /^(mailto|tel|sms|urn|data|blob|magnet|file|sqlite|jdbc)$/;
/** Encoding an international host name takes more than linear time, so its length has a bound. */
const MAX_AUTHORITY = 1024;

/** The URL parser lets through names that no resolver would, such as `a..b` and `a,b`. */
function isWebHost(authority: string): boolean {
  try {
    const hostname = host?.hostnameOf(authority) ?? new URL(`http://${authority}`).hostname;
    return (
      hostname.startsWith("[") ||
      hostname
        .replace(/\.$/, "")
        .split(".")
        .every((label) => /^[\w-]+$/.test(label))
    );
  } catch {
    return false;
  }
}

/** A database's URL may name several hosts, or none, or the escaped path of a socket. */
function areServiceHosts(authority: string): boolean {
  const hosts = authority.slice(authority.lastIndexOf("@") + 1).split(",");
  if (hosts.length === 1 && /^(:\d{1,5})?$/.test(hosts[0] as string)) return true;
  return hosts.every((name) => /^%2f/i.test(name) || isWebHost(name));
}

function flawIn(text: string, protocols: readonly string[]): Flaw | undefined {
  const [, name = "", slashes, authority = "", more] =
    /^([a-z][\w+.-]{0,63}):(\/\/)?([^/?#]{0,1025})(.?)/is.exec(text) ?? [];
  const scheme = name.toLowerCase();
  if (!protocols.includes(scheme) || !(slashes || OPAQUE.test(scheme))) return "scheme";
  // The URL parser forgives backslashes, spaces and control characters; a check should not.
  if (/[\s\\\p{Cc}]/u.test(text)) return "space";
  if (authority === "" && !more) return "host";
  if (!slashes) return undefined;
  return authority.length <= MAX_AUTHORITY && (WEB.test(scheme) ? isWebHost : areServiceHosts)(authority)
    ? undefined
    : "host";
}

/** JSON Schema's `uri` refuses much that browsers send, such as "ü" and "|". */
function patternFor(protocols: readonly string[]): string {
  const anyCase = (scheme: string) => scheme.replace(/./g, (letter) => `[${letter.toUpperCase()}${letter}]`);
  if (protocols.join() === "http,https") return `^${anyCase("https")}?://[^/?#\\s\\\\][^\\s\\\\]*$`;
  return `^(${protocols.map(anyCase).join("|")}):[^\\s\\\\]+$`;
}

function schemesOf(protocols: readonly string[]): string[] {
  const isScheme = (name: unknown) => typeof name === "string" && /^[a-z][a-z\d+.-]*:?$/i.test(name);
  if (!Array.isArray(protocols) || protocols.length === 0 || !protocols.every(isScheme)) {
    misuse("the option protocols", 'an array of one or more schemes, like "postgres"', protocols);
  }
  return protocols.map((name) => name.replace(":", "").toLowerCase());
}

/**
 * An absolute URL, by default with `http` or `https`.
 *
 * @example
 * emu.string.check(emu.url()).run("https://example.org/a?b").ok; // => true
 * emu.string.check(emu.url()).run("javascript:void(0)").ok; // => false
 * emu.string.check(emu.url({ protocols: ["redis"] })).run("redis://cache:6379").ok; // => true
 */
export function url(options: string | UrlOptions | undefined): Check<string>;
export function url(message?: string): Check<string>;
export function url(options?: string | UrlOptions): Check<string> {
  const { protocols: given, message }: UrlOptions = isReference(options) ? options : { message: options };
  const protocols = given === undefined ? ["http", "https"] : schemesOf(given);
  const refusal = (wanted: string, hint?: Hint): Failure =>
    amended(formatFault({ format: "url" }, `expected a URL ${wanted}`), () => ({
      ...(given && { protocols: [...protocols] }),
      ...(hint && { hint }),
    }));
  const failures: Record<Flaw, Failure> = {
    scheme: refusal(
      `that starts with ${either(protocols.map((name) => (OPAQUE.test(name) ? `${name}:` : `${name}://`)))}`,
    ),
    space: refusal("with no space, backslash or control character in it", "space"),
    host: refusal("with a valid host and port", "host"),
  };
  const test = (value: unknown): boolean => typeof value === "string" && flawIn(value, protocols) === undefined;
  const fault = (value: unknown): Failure => {
    const flaw = typeof value === "string" ? flawIn(value, protocols) : undefined;
    return flaw && flaw !== "scheme" ? failures[flaw] : blameQuotes(failures.scheme, value, test);
  };
  return defineCheck({ name: "format", keywords: { pattern: patternFor(protocols) } }, test, fault, message);
}
