import { host } from "../../support/host.ts";
import { clip, printable } from "../../support/text.ts";

const NO_HOST = "emu://schema/";
const FOLDER = "~/";
const FOLDERS = 16;

/** Stands in for the address of a document that gives none. Its folders keep "../a.json" apart from "a.json". */
export const NOWHERE = `${NO_HOST}${FOLDER.repeat(FOLDERS)}~`;

/** Without the fragment. */
export function absolute(reference: string, base: string): string | undefined {
  try {
    if (reference === "" || reference.startsWith("#")) return base;
    return host?.resolve(reference, base) ?? new URL(reference, base).href.replace(/#.*/s, "");
  } catch {
    return undefined;
  }
}

export function isRelative(address: string): boolean {
  return address.startsWith(NO_HOST);
}

/** An address as its user would write it, such as "../a.json" for one that was resolved against `NOWHERE`. */
export function asWritten(address: string): string {
  if (!isRelative(address)) return address;
  const [, folders = "", path = ""] = /^((?:~\/)*)(.*)/s.exec(address.slice(NO_HOST.length)) ?? [];
  if (folders === "") return `/${path}`;
  return address === NOWHERE ? "" : "../".repeat(Math.max(0, FOLDERS - folders.length / FOLDER.length)) + path;
}

/** For a message. Unlike other text, a URI is of use only if it is whole. */
export function printedUri(uri: string): string {
  return `"${printable(clip(uri, 500))}"`;
}
