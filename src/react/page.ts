import { isWithin } from "../form/place.ts";
import type { Entry, FormState } from "../form/state.ts";

/** What a mounted form shows, and what it remembers of the visitor's steps. */
export interface Page {
  /** The state that it started from. */
  readonly start: FormState;
  /** What the inputs start with, and which rows there are. */
  readonly drawn: readonly Entry[];
  /** What the inputs held when one was last left or chosen. */
  readonly live: readonly Entry[];
  /** The server's messages, for the fields that have not changed since. */
  readonly served: readonly Entry[];
  /** The browser's own messages, as far as they are shown. */
  readonly found: readonly Entry[];
  /** The fields that have been left. */
  readonly left: ReadonlySet<string>;
  /** The fields that have been wrong, and so are checked as they change. */
  readonly watched: ReadonlySet<string>;
  /** Where the focus is to go, once this page is drawn. */
  readonly focus?: Focus | undefined;
}

export interface Focus {
  readonly to: "fault" | "last row" | "add button";
  readonly list?: string;
}

const namesIn = (entries: readonly Entry[]): string[] => entries.map(([name]) => name);

export const isSame = (first: unknown, second: unknown): boolean => JSON.stringify(first) === JSON.stringify(second);

export function pageFrom(start: FormState, focus?: Focus): Page {
  const { values, errors } = start;
  const watched = new Set(namesIn(errors));
  return { start, drawn: values, live: values, served: errors, found: [], left: new Set(), watched, focus };
}

export function errorsOf({ served, found }: Page): Entry[] {
  const names = new Set(namesIn(served));
  return [...served, ...found.filter(([name]) => !names.has(name))];
}

function showing(page: Page, found: readonly Entry[]): Page {
  return { ...page, found, watched: new Set([...page.watched, ...namesIn(found)]) };
}

export function afterLeaving(page: Page, name: string, { values, errors }: FormState): Page {
  const left = new Set(page.left).add(name);
  const found = errors.filter(([each]) => left.has(each) || page.watched.has(each));
  return showing({ ...page, left, live: values }, found);
}

/** Gives the same page if nothing on it changes, as for most keystrokes. `check` is called only if it must be. */
export function afterChanging(page: Page, name: string, isChoice: boolean, check: () => FormState): Page {
  const served = page.served.filter(([each]) => !isWithin(name, each));
  const isServed = served.length < page.served.length;
  const isWatched = page.found.length > 0 || page.watched.has(name);
  if (!isChoice && !isServed && !isWatched) return page;
  const { values, errors } = check();
  const found = errors.filter(([each]) => page.watched.has(each));
  return isChoice || isServed || !isSame(found, page.found) ? { ...page, served, found, live: values } : page;
}

export function afterSubmitting(page: Page, { values, errors }: FormState): Page {
  return showing({ ...page, live: values, focus: errors.length > 0 ? { to: "fault" } : page.focus }, errors);
}

/** With the messages about that list dropped, and all about a removed row. */
export function afterEditingRows(page: Page, drawn: readonly Entry[], list: string, removed?: string): Page {
  const stays = (name: string) => name !== list && (removed === undefined || !isWithin(name, removed));
  const staying = (entries: readonly Entry[]) => entries.filter(([name]) => stays(name));
  return {
    start: page.start,
    drawn,
    live: staying(page.live),
    served: staying(page.served),
    found: staying(page.found),
    left: new Set([...page.left].filter(stays)),
    watched: new Set([...page.watched].filter(stays)),
    focus: { to: removed === undefined ? "last row" : "add button", list },
  };
}
