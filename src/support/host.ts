/**
 * Stand-ins for the web's classes, on a host whose own depart from the standards. The entries for React Native install
 * them, so no other bundle holds them.
 */
export interface Host {
  /** The name of a built-in that has no `Symbol.toStringTag`, such as "FormData". */
  nameOf(value: unknown): string | undefined;
  /** What iterating a standard `URLSearchParams` or `FormData` would give, if the value is one. */
  entriesOf(value: unknown): [string, unknown][] | undefined;
  /** As `url.search`. */
  searchOf(url: object): string;
  /** A name or a value of a query, as `URLSearchParams` reads it. */
  unescape(text: string): string;
  /** The host of `user@host:port` in ASCII, or "" if `URL` would refuse it. */
  hostnameOf(authority: string): string;
  /** As `new URL(reference, base).href`, without the fragment. */
  resolve(reference: string, base: string): string;
}

export let host: Host | undefined;

export function installHost(given: Host | undefined): void {
  host = given;
}
