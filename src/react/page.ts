import { isWithin } from "../form/place.ts";
import type { Entry, FormState } from "../form/state.ts";

/** What a mounted form shows, and what it remembers of the visitor's steps. */
export interface Page {
  /** The state that it started from. */
  readonly start: FormState;
  /** What the inputs start with, and which rows there are. */
  readonly drawn: readonly Entry[];
  /** What the inputs held when the page was last drawn. Typing alone does not draw it. */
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
  /** Set from a submit until its answer, to the state that the hook had been given by then. */
  readonly awaiting?: { readonly since: unknown } | undefined;
  /** Whether `start` is the refusal of what the inputs hold, which then stay as they are. */
  readonly isRefusal?: boolean;
}

export interface Focus {
  readonly to: "fault" | "last row" | "add button";
  readonly list?: string;
}

const namesIn = (entries: readonly Entry[]): string[] => entries.map(([name]) => name);

export const isSame = (first: unknown, second: unknown): boolean => JSON.stringify(first) === JSON.stringify(second);

export function pageFrom(start: FormState): Page {
  const { values, errors } = start;
  const watched = new Set(namesIn(errors));
  return { start, drawn: values, live: values, served: errors, found: [], left: new Set(), watched };
}

/**
 * Goes by content, as `useForm(f, state ?? initialState(f))` gives a new object each time. The same failure may come
 * twice, so after a submit any other object with messages is news.
 */
export function afterReceiving(page: Page, given: unknown, state: FormState): Page {
  const { awaiting, start } = page;
  const hasErrors = state.errors.length > 0;
  const isRefusal = hasErrors && awaiting !== undefined && awaiting.since !== given;
  if (!isRefusal && isSame(state, start)) return page;
  return { ...pageFrom(state), isRefusal, focus: hasErrors ? { to: "fault" } : undefined };
}

/** The copy is a new start, so the inputs are filled in again. */
export const afterResetting = ({ start }: Page): Page => pageFrom({ ...start });

/** A form that mounts again has new inputs, of which none has been left. */
export const afterMounting = (page: Page): Page => ({
  ...page,
  found: [],
  left: new Set(),
  watched: new Set(namesIn(page.served)),
});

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

/** Brings the values and the messages on show up to date. Gives the same page if they are. */
export function afterChecking(page: Page, { values, errors }: FormState): Page {
  const found = errors.filter(([each]) => page.watched.has(each));
  return isSame([found, values], [page.found, page.live]) ? page : { ...page, found, live: values };
}

/** Gives the same page if nothing on it changes, as for most keystrokes. `check` is called only if it must be. */
export function afterChanging(page: Page, name: string, isChoice: boolean, check: () => FormState): Page {
  const served = page.served.filter(([each]) => !isWithin(name, each));
  const mustDraw = isChoice || served.length < page.served.length;
  if (!mustDraw && page.found.length === 0 && !page.watched.has(name)) return page;
  const next = afterChecking({ ...page, served }, check());
  if (mustDraw) return next;
  // The values follow once the field is left, which spares a keystroke from reading them all again.
  return isSame(next.found, page.found) ? page : { ...page, found: next.found };
}

export function afterHoldingBack(page: Page, { values, errors }: FormState): Page {
  return showing({ ...page, live: values, focus: { to: "fault" } }, errors);
}

export const afterSending = (page: Page, given: unknown): Page => ({ ...page, found: [], awaiting: { since: given } });

/** With the messages about that list dropped, and all about a removed row. */
export function afterEditingRows(page: Page, drawn: readonly Entry[], list: string, removed?: string): Page {
  const stays = (name: string) => name !== list && (removed === undefined || !isWithin(name, removed));
  const staying = (entries: readonly Entry[]) => entries.filter(([name]) => stays(name));
  return {
    ...page,
    drawn,
    served: staying(page.served),
    found: staying(page.found),
    left: new Set([...page.left].filter(stays)),
    watched: new Set([...page.watched].filter(stays)),
    focus: { to: removed === undefined ? "last row" : "add button", list },
  };
}
