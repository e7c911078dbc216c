import type { Decoder, Issue, Options } from "emu-decode";

/** The issues for an input that must fail. */
export function issuesOf(decoder: Decoder<unknown>, input: unknown, options?: Options): Issue[] {
  const result = decoder.run(input, options);
  if (result.ok) throw new Error("expected issues, but the input passed");
  return result.issues;
}

/** Each issue as `code at path`, such as `missing at items.0.qty`, or as its code alone at the root. */
export function faultsOf(decoder: Decoder<unknown>, input: unknown, options?: Options): string[] {
  return issuesOf(decoder, input, options).map(({ code, path }) =>
    path.length > 0 ? `${code} at ${path.join(".")}` : code,
  );
}

export function messagesOf(decoder: Decoder<unknown>, input: unknown, options?: Options): string[] {
  return issuesOf(decoder, input, options).map((issue) => issue.message);
}
