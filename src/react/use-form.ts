import { useInsertionEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import { fieldsOf } from "../form/field.ts";
import { insideOf } from "../form/form.ts";
import { placeNamed } from "../form/place.ts";
import { ADD, REMOVE } from "../form/rows.ts";
import { Sheet } from "../form/sheet.ts";
import { type FormState, wellFormed } from "../form/state.ts";
import type { Field, Form } from "../form/types.ts";
import {
  type Control,
  type FieldNamed,
  fill,
  focusTarget,
  hasDisabled,
  isLeft,
  reportsUnreadable,
  withoutInput,
} from "./controls.ts";
import {
  afterChanging,
  afterChecking,
  afterEditingRows,
  afterHoldingBack,
  afterLeaving,
  afterMounting,
  afterReceiving,
  afterResetting,
  afterSending,
  errorsOf,
  type Page,
  pageFrom,
} from "./page.ts";
import { useReset } from "./use-reset.ts";

/** The part of React's events that the hook reads. */
interface FormEvent {
  readonly target: unknown;
  readonly currentTarget: unknown;
  readonly nativeEvent: unknown;
  preventDefault(): void;
}

interface FormProps {
  ref: (element: object | null) => void;
  /** Only once the page's script runs, so that until then the browser checks. */
  noValidate: boolean;
  onSubmit: (event: FormEvent) => void;
  onChange: (event: FormEvent) => void;
  onBlur: (event: FormEvent) => void;
}

/**
 * Draws a form with uncontrolled inputs, checks it as it is filled in, and changes its rows without a request. Spread
 * `formProps` on the `<form>`.
 *
 * @example
 * import { form } from "emu-decode/form";
 * import { useForm } from "emu-decode/react";
 * const search = form(emu.object({ q: emu.trimmed }));
 * const useSearchInput = () => useForm(search).root.field("q").input("search");
 */
export function useForm<Output, Input>(
  form: Form<Output, Input>,
  state?: FormState | null,
): { root: Field<Input>; formProps: FormProps } {
  const { layout, check } = insideOf(form, "argument 1 of useForm");
  const [element, setElement] = useState<HTMLFormElement | null>(null);
  const received = useMemo(() => wellFormed(state), [state]);
  const [stored, setPage] = useState(() => pageFrom(received));
  const page = useMemo(() => afterReceiving(stored, state, received), [stored, state, received]);
  if (page !== stored) setPage(page);

  // Several events may come before React draws again, as when a password manager fills in a form.
  const latest = useRef(page);
  useInsertionEffect(() => {
    latest.current = page;
  }, [page]);
  const update = (step: (last: Page) => Page): boolean => {
    const last = latest.current;
    latest.current = step(last);
    if (latest.current !== last) setPage(latest.current);
    return latest.current !== last;
  };

  const drawn = useMemo(() => new Sheet(layout, page.drawn), [layout, page.drawn]);
  const live = useMemo(() => new Sheet(layout, page.live), [layout, page.live]);
  const root = fieldsOf(layout, drawn, errorsOf(page), live)(layout.root);
  const asDrawn = fieldsOf(layout, drawn, []);
  const fieldNamed: FieldNamed = (name) => {
    const place = placeNamed(layout.root, name);
    return place && asDrawn(place);
  };

  const checked = (of: HTMLFormElement, button?: HTMLElement | null): FormState => {
    const { values, errors } = check(new FormData(of, button));
    return { values: [...values, ...withoutInput(of, page.drawn)], errors };
  };
  // Under `<fieldset disabled={pending}>` every field would be found missing.
  const canCheck = (of: HTMLFormElement) => !(latest.current.awaiting && hasDisabled(of));

  useReset(element, page, () => update(afterResetting));

  const shown = useRef({ page, element });
  const isChecked = useRef(false);
  useLayoutEffect(() => {
    const last = shown.current;
    shown.current = { page, element: element ?? last.element };
    if (element === null) return;
    if (page.start !== last.page.start && !page.isRefusal) fill(element, fieldNamed);
    if (last.element && last.element !== element) update(afterMounting);
    // The inputs may be others than at the last check: a row has gone, or a union has switched. At first, they may have
    // been filled in before the page's script ran.
    isChecked.current =
      !isChecked.current && canCheck(element) && update((now) => afterChecking(now, checked(element)));
    if (page.focus && page.focus !== last.page.focus) focusTarget(element, page.focus, root, fieldNamed)?.focus();
  });

  /** The field of an event. React also passes on those of a form in a portal. */
  const nameOf = ({ name, type, form: owner }: Control): string | undefined =>
    name && type !== "submit" && owner === element ? placeNamed(layout.root, name)?.name : undefined;

  const editRows = (last: Page, { name, value }: HTMLButtonElement): Page => {
    const rows = layout.readEntries([...last.drawn, [name, value]]).values;
    if (name === ADD) return afterEditingRows(last, rows, value);
    return afterEditingRows(last, rows, placeNamed(layout.root, value)?.outer?.name ?? "", value);
  };

  const formProps: FormProps = {
    ref: setElement as FormProps["ref"],
    noValidate: element !== null,
    onSubmit(event) {
      if (event.target !== event.currentTarget) return;
      const sent = event.target as HTMLFormElement;
      const button = (event.nativeEvent as SubmitEvent).submitter as HTMLButtonElement | null;
      if (button?.name === ADD || button?.name === REMOVE) {
        update((last) => editRows(last, button));
        return event.preventDefault();
      }
      if (!button?.formNoValidate) {
        if (reportsUnreadable(sent)) return event.preventDefault();
        const found = checked(sent, button);
        if (found.errors.length > 0) {
          isChecked.current = update((last) => afterHoldingBack(last, found));
          return event.preventDefault();
        }
      }
      update((last) => afterSending(last, state));
    },
    onChange(event) {
      const control = event.target as Control;
      const name = nameOf(control);
      if (name === undefined || !element || !canCheck(element)) return;
      const isChoice = /^(checkbox|radio|file|select)/.test(control.type);
      const mustDraw = update((last) => afterChanging(last, name, isChoice, () => checked(element)));
      isChecked.current = mustDraw && !isChoice;
    },
    onBlur(event) {
      const control = event.target as Control;
      const name = nameOf(control);
      const next = (event.nativeEvent as FocusEvent).relatedTarget as Control | null;
      if (name !== undefined && element && canCheck(element) && isLeft(control, next))
        update((last) => afterLeaving(last, name, checked(element)));
    },
  };
  return { root: root as Field<Input>, formProps };
}
