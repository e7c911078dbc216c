import { useInsertionEffect, useLayoutEffect, useRef } from "react";
import type { Page } from "./page.ts";

/**
 * Calls `onReset` when the form is reset. React resets it after every action, which after a refusal would drop files and
 * passwords, so that reset is cancelled. It comes with the state or soon after, and a visitor's own follows a click.
 */
export function useReset(form: HTMLFormElement | null, { start, isRefusal }: Page, onReset: () => void): void {
  const cancels = useRef(false);
  const refusal = isRefusal ? start : undefined;
  // React resets between these two kinds of effect.
  useInsertionEffect(() => {
    cancels.current = refusal !== undefined;
  }, [refusal]);

  const handler = useRef(onReset);
  useInsertionEffect(() => {
    handler.current = onReset;
  });
  useLayoutEffect(() => {
    // Here the form's own `onReset` has had its say.
    const top = form?.getRootNode();
    const listening = new AbortController();
    const { signal } = listening;
    const allow = () => {
      cancels.current = false;
    };
    const listener = (event: Event) => {
      if (event.target !== form) return;
      if (cancels.current) event.preventDefault();
      if (!event.defaultPrevented) handler.current();
      allow();
    };
    top?.addEventListener("click", allow, { capture: true, signal });
    top?.addEventListener("reset", listener, { signal });
    return () => listening.abort();
  }, [form]);
}
