import { useInsertionEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import { fieldsOf } from "../form/field.ts";
import { insideOf } from "../form/form.ts";
import { placeNamed } from "../form/place.ts";
import { ADD, REMOVE } from "../form/rows.ts";
import { Sheet } from "../form/sheet.ts";
import { type FormState, wellFormed } from "../form/state.ts";
import type { Field, Form } from "../form/types.ts";
import { type Control, type FieldNamed, fill, focusTarget, reportsUnreadable } from "./controls.ts";
import {
  afterChanging,
  afterEditingRows,
  afterLeaving,
  afterSubmitting,
  errorsOf,
  isSame,
  type Page,
  pageFrom,
} from "./page.ts";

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
  const [given, setGiven] = useState(state);
  const [page, setPage] = useState(() => pageFrom(wellFormed(state)));
  const { start } = page;

  // By content too, as `useForm(f, state ?? initialState(f))` gives a new object each time. A failure may come twice.
  const isAnswered = useRef(false);
  if (state !== given) {
    const next = wellFormed(state);
    if (!isSame(next, start) || (next.errors.length > 0 && isAnswered.current)) {
      setGiven(state);
      setPage(pageFrom(next, next.errors.length > 0 ? { to: "fault" } : undefined));
    }
  }

  const drawn = useMemo(() => new Sheet(layout, page.drawn), [layout, page.drawn]);
  const live = useMemo(() => new Sheet(layout, page.live), [layout, page.live]);
  const root = fieldsOf(layout, drawn, errorsOf(page), live)(layout.root);
  const asDrawn = fieldsOf(layout, drawn, []);
  const fieldNamed: FieldNamed = (name) => {
    const place = placeNamed(layout.root, name);
    return place && asDrawn(place);
  };

  // React resets a form after its action, between these two effects. After a failure that would drop files and passwords.
  const keepsInputs = useRef(false);
  useInsertionEffect(() => {
    keepsInputs.current = isAnswered.current && start.errors.length > 0;
  }, [start]);
  const filledFrom = useRef(start);
  useLayoutEffect(() => {
    if (filledFrom.current === start) return;
    if (element && !keepsInputs.current) fill(element, fieldNamed);
    filledFrom.current = start;
    keepsInputs.current = isAnswered.current = false;
  });
  useLayoutEffect(() => {
    const onReset = (event: Event) =>
      keepsInputs.current ? event.preventDefault() : setPage((last) => pageFrom({ ...last.start }));
    element?.addEventListener("reset", onReset);
    return () => element?.removeEventListener("reset", onReset);
  }, [element]);
  const focused = useRef(page.focus);
  useLayoutEffect(() => {
    if (element && page.focus && page.focus !== focused.current)
      focusTarget(element, page.focus, root, fieldNamed)?.focus();
    focused.current = page.focus;
  });

  const checked = ({ currentTarget }: FormEvent) => check(new FormData(currentTarget as HTMLFormElement));
  const nameOf = ({ target }: FormEvent) => {
    const { name, type } = target as Control;
    return name && type !== "submit" ? placeNamed(layout.root, name)?.name : undefined;
  };

  const editRows = ({ name, value }: HTMLButtonElement): Page => {
    const rows = layout.readEntries([...page.drawn, [name, value]]).values;
    if (name === ADD) return afterEditingRows(page, rows, value);
    return afterEditingRows(page, rows, placeNamed(layout.root, value)?.outer?.name ?? "", value);
  };

  const formProps: FormProps = {
    ref: setElement as FormProps["ref"],
    noValidate: element !== null,
    onSubmit(event) {
      const button = (event.nativeEvent as SubmitEvent).submitter as HTMLButtonElement | null;
      if (button?.name === ADD || button?.name === REMOVE) {
        event.preventDefault();
        return setPage(editRows(button));
      }
      if (!button?.formNoValidate) {
        if (reportsUnreadable(event.currentTarget as HTMLFormElement)) return event.preventDefault();
        const found = checked(event);
        setPage(afterSubmitting(page, found));
        if (found.errors.length > 0) return event.preventDefault();
      }
      isAnswered.current = true;
    },
    onChange(event) {
      const name = nameOf(event);
      const isChoice = /^(checkbox|radio|file|select)/.test((event.target as Control).type);
      if (name !== undefined) setPage(afterChanging(page, name, isChoice, () => checked(event)));
    },
    onBlur(event) {
      const name = nameOf(event);
      // A message would move the button from under the pointer, and a submit checks anyway.
      const next = (event.nativeEvent as FocusEvent).relatedTarget as HTMLButtonElement | null;
      const isPressing = next?.type === "submit" && next.matches(":active");
      if (name !== undefined && !isPressing) setPage(afterLeaving(page, name, checked(event)));
    },
  };
  return { root: root as Field<Input>, formProps };
}
