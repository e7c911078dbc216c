import type { Measure } from "./measures.ts";

/** What a provider takes besides `type`, `properties`, `required`, `additionalProperties`, `items`, `anyOf` and `$ref`. */
export interface Rules {
  readonly name: string;
  /** The limits that stay keywords. Any other becomes a note in the description. */
  readonly keywords: RegExp;
  readonly formats: RegExp;
  /** Finds what makes a pattern a note. */
  readonly beyondPatterns?: RegExp;
  readonly largestMinItems?: number;
  /** Whether there is no `const`, and an `enum` holds only strings or numbers. */
  readonly hasPlainEnumsOnly?: true;
  /** Whether an optional key stays so, and is not made required and nullable. */
  readonly keepsOptional?: true;
  /** The most that a schema may have. */
  readonly limits: Readonly<Partial<Record<Measure, number>>>;
}

const OPENAI: Rules = {
  // "Supported schemas", in https://developers.openai.com/api/docs/guides/structured-outputs
  name: "OpenAI",
  // "Supported properties". The lengths are named only as what fine-tuned models lack besides.
  keywords: /^(pattern|format|m..Length|m..imum|exclusiveM..imum|multipleOf|m..Items)$/,
  formats: /^(date-time|time|date|duration|email|hostname|ipv4|ipv6|uuid)$/,
  // The guide does not say which patterns work. These are lookarounds, back references and word boundaries.
  beyondPatterns: /\(\?<?[=!]|\\[1-9bBk]/,
  // The limitations "on nesting depth and size", "on total string size" and "on enum size".
  limits: { properties: 5000, depth: 10, characters: 120_000, enumValues: 1000, largeEnumCharacters: 15_000 },
};

export const PROVIDERS: Readonly<Record<"openai" | "anthropic" | "google", Rules>> = {
  openai: OPENAI,
  anthropic: {
    // https://platform.claude.com/docs/en/build-with-claude/structured-outputs/schema-rules
    name: "Anthropic",
    // "Supported features".
    keywords: /^(pattern|format|minItems)$/,
    formats: /^(date-time|time|date|duration|email|hostname|uri|ipv4|ipv6|uuid)$/,
    largestMinItems: 1,
    // "Regex patterns" lists no named group or `\p`, and rules out large ranges with no figure. Here that is 100 or more.
    beyondPatterns: /\(\?[<=!]|\\[1-9bBkpP]|\{(\d+,)?\d{3}/,
    // Recursion: "Unsupported features". Unions: "Schema complexity limits", in the page above this one.
    limits: { cycles: 0, unions: 16 },
  },
  google: {
    // The comment on `GenerateContentConfig.responseJsonSchema`, in @google/genai 2.32.0.
    name: "Google",
    keywords: /^(format|m..imum|m..Items)$/,
    // "Type-specific properties", in https://ai.google.dev/gemini-api/docs/structured-output
    formats: /^(date-time|date|time)$/,
    hasPlainEnumsOnly: true,
    keepsOptional: true,
    limits: { requiredCycles: 0 },
  },
};

function withoutLimits(rules: Rules): Rules {
  return { ...rules, limits: {} };
}

/** With no provider named, the keywords are OpenAI's, and nothing is too large. */
export const ANY_PROVIDER: Rules = /* @__PURE__ */ withoutLimits(OPENAI);
