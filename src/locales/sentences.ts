/** A sentence in which `{x}` stands for a value. */
type With = `${string}{x}${string}`;

/** The same for a count, or one sentence for each plural form of the language. `other` stands in for any that is left out. */
type Counting = With | ({ readonly [Form in Intl.LDMLPluralRule]?: string } & { readonly other: With });

/**
 * All that a language has to say.
 *
 * @example
 * import type { Sentences } from "emu-decode/locales";
 * const minItems: Sentences["minItems"] = { one: "Add a photo.", other: "Add {x} photos." };
 * typeof minItems; // => "object"
 */
export interface Sentences {
  readonly required: string;
  /** For a fault that no other sentence fits. */
  readonly invalid: string;
  /** For options that are too many to list. */
  readonly choose: string;
  /** `{x}` is a list, as in "a, b or c". */
  readonly oneOf: With;
  readonly number: string;
  readonly integer: string;
  readonly date: string;
  readonly email: string;
  /** `{x}` lists schemes, such as `https://`. */
  readonly url: With;
  readonly file: string;
  /** `{x}` lists types, as in "PNG or PDF". */
  readonly fileType: With;
  /** For types of file that have no short name. Without it, `format` is said. */
  readonly otherFile?: string;
  /** These three go into the list of `oneOf`, as in "Choose an image or PDF." One that is left out has no name. */
  readonly image?: string;
  readonly audio?: string;
  readonly video?: string;
  /** For a pattern that cannot be shown. */
  readonly format: string;
  /** `{x}` is an example. */
  readonly like: With;
  readonly startsWith: With;
  readonly endsWith: With;
  readonly includes: With;
  readonly quotes: string;
  readonly empty: string;
  readonly repeated: string;
  /** These five are for numbers. */
  readonly min: With;
  readonly max: With;
  readonly gt: With;
  readonly lt: With;
  readonly multipleOf: With;
  /** These four are for dates. `from` and `until` allow the limit itself. */
  readonly from: With;
  readonly until: With;
  readonly after: With;
  readonly before: With;
  /** These three count characters, and the next three the items of a list. */
  readonly minLength: Counting;
  readonly maxLength: Counting;
  readonly length: Counting;
  readonly minItems: Counting;
  readonly maxItems: Counting;
  readonly items: Counting;
  /** `{x}` is a size with its unit. */
  readonly maxSize: With;
  /** For input that is beyond one of emu's limits. */
  readonly tooMuch: string;
  /** Ends a list of issues that was cut short. */
  readonly more: string;
  /** For a form that arrived damaged, which is no fault of the person's. */
  readonly resend: string;
}
