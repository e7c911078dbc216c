// React Native's `URL` keeps the text that it is given and searches it on demand. It refuses and normalizes nothing.
import { IPV4, isIpv6 } from "../checks/formats.ts";

const MAX_PORT = 65_535;

/** Read from the whole text, since `search` misses what was changed through `searchParams`. */
export function searchOf(url: object): string {
  return /^[^?#]*(\?[^#]*)/.exec(String(url))?.[1] ?? "";
}

/** Only the shape of the name matters to `url`, so "bücher.example" may stand as "bacher.example". */
export function hostnameOf(authority: string): string {
  const hostAndPort = authority.slice(authority.lastIndexOf("@") + 1);
  const [, ipv6, name = "", port] = /^(?:\[(.*)\]|([^:[]*))(?::(\d*))?$/.exec(hostAndPort) ?? [];
  if (Number(port) > MAX_PORT) return "";
  if (ipv6 !== undefined) return isIpv6(ipv6) ? `[${ipv6}]` : "";
  const undotted = name.replace(/\.$/, "");
  if (/(^|\.)\d+$/.test(undotted)) return IPV4.test(undotted) ? name : "";
  return name.replace(/(?![ -~])[\p{L}\p{M}\p{Nd}]/gu, "a");
}

const PARTS = /^([a-z][a-z\d+.-]*:)?(\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?/i;

/** `/a/b/../c` is `/a/c`. */
function withoutDots(path: string): string {
  const kept: string[] = [];
  const steps = path.split("/").slice(1);
  for (const step of steps) {
    if (step === "..") kept.pop();
    else if (step !== ".") kept.push(step);
  }
  if (/^\.\.?$/.test(steps.at(-1) ?? "")) kept.push("");
  return `/${kept.join("/")}`;
}

/** As in `urn:a:b`, which has no folders. */
function isOpaque(authority: string | undefined, path: string): boolean {
  return authority === undefined && !path.startsWith("/");
}

function address(scheme: string, authority: string | undefined, path: string, query = ""): string {
  return `${scheme.toLowerCase()}${authority ?? ""}${isOpaque(authority, path) ? path : withoutDots(path)}${query}`;
}

/** Follows RFC 3986, section 5.2. */
export function resolve(reference: string, base: string): string {
  const [, scheme, authority, path = "", query] = PARTS.exec(reference) ?? [];
  const [, baseScheme = "", baseAuthority, basePath = "", baseQuery] = PARTS.exec(base) ?? [];
  if (!scheme && isOpaque(baseAuthority, basePath)) throw new TypeError(`${base} has no relative addresses`);
  if (scheme || authority) return address(scheme ?? baseScheme, authority, path, query);
  if (path === "") return address(baseScheme, baseAuthority, basePath, query ?? baseQuery);
  const folder = path.startsWith("/") ? "" : basePath.slice(0, basePath.lastIndexOf("/") + 1) || "/";
  return address(baseScheme, baseAuthority, folder + path, query);
}
