import type { Constant, FormatFacts, Issue } from "../issues/issue.ts";
import { familyOf, nameOfType } from "./file-types.ts";
import type { Sentences } from "./sentences.ts";

/** An instant, and the time zone in which to show it. */
export interface DateLimit {
  readonly time: number;
  readonly timeZone: string;
}

/** Which sentence to say, and what goes in its place for a value: text as it is, or what the language must spell. */
export type Advice = readonly [
  sentence: keyof Sentences,
  value?: string | number | DateLimit | readonly Constant[],
  /** A sentence to say first. */
  opening?: "integer",
];

const MAX_LISTED = 5;

const EXAMPLES: Record<string, string> = {
  isoDate: "2025-12-31",
  isoDateTime: "2025-12-31T09:30:00Z",
  isoTime: "09:30",
  e164: "+12025550123",
};

function like(example: string | undefined): Advice {
  return example ? ["like", example] : ["format"];
}

/** Types that have no name are left out, as any one of the others will do. */
function forFile(types: readonly string[], sentences: Sentences): Advice {
  if (types.includes("*/*")) return ["file"];
  const families = types.flatMap((type) => {
    const family = familyOf(type);
    return (family && sentences[family]) || [];
  });
  const names = [...new Set([...families, ...types.flatMap((type) => nameOfType(type) ?? [])])];
  if (names.length === 0) return [sentences.otherFile ? "otherFile" : "format"];
  return [families.length > 0 ? "oneOf" : "fileType", names];
}

function forFormat(issue: Issue & FormatFacts, sentences: Sentences): Advice {
  switch (issue.format) {
    case "email":
      return ["email"];
    case "url":
      return [
        "url",
        (issue.protocols ?? ["https"]).map((scheme) => (/^(mailto|tel)$/.test(scheme) ? `${scheme}:` : `${scheme}://`)),
      ];
    case "blank":
      return ["empty"];
    case "boolean":
      return ["choose"];
    case "params":
      return ["resend"];
    case "multipleOf":
      return ["multipleOf", issue.divisor];
    case "mimeType":
      return forFile(issue.expected, sentences);
    case "pattern":
      return issue.text ? [issue.name as "includes", [issue.text]] : like(EXAMPLES[issue.name as string]);
    case "date":
      if (issue.reason === "calendar") return ["date"];
      return like(issue.example ?? (issue.reason === "offset" ? EXAMPLES.isoDateTime : EXAMPLES.isoDate));
    case "integer":
    case "number":
      if (issue.reason === "range") return ["tooMuch"];
      if (issue.reason !== "separator") return [issue.format];
      // The comma of "1,5" calls for a whole number, and that of "1,000" for an example.
      return issue.format === "integer"
        ? ["like", issue.example ?? "1234", "integer"]
        : like(issue.example ?? "1234.5");
    default:
      return like(EXAMPLES[issue.format]);
  }
}

function forBound(issue: Issue & { code: "too_small" | "too_big" }): Advice {
  const { unit, inclusive, exact } = issue;
  const isMin = issue.code === "too_small";
  const limit = isMin ? issue.min : issue.max;
  if (unit === "value") return [inclusive ? (isMin ? "min" : "max") : isMin ? "gt" : "lt", limit];
  if (unit === "date") {
    // Seconds are the least that is shown, so "from 09:30:00.5" is said as "from 09:30:01".
    const time = (isMin && inclusive ? Math.ceil : Math.floor)(+new Date(limit) / 1000) * 1000;
    // `strToDate` and `isoDate` count days in UTC.
    return [
      inclusive ? (isMin ? "from" : "until") : isMin ? "after" : "before",
      { time, timeZone: issue.timeZone ?? "UTC" },
    ];
  }
  if (unit === "items" || (unit === "entries" && isMin))
    return [exact ? "items" : isMin ? "minItems" : "maxItems", limit];
  if (unit !== "characters") return unit === "bytes" ? ["maxSize", limit] : ["tooMuch"];
  return isMin && limit === 1 ? ["required"] : [exact ? "length" : isMin ? "minLength" : "maxLength", limit];
}

function forType(type: string | undefined): Advice {
  return [/^(number|integer|date|file)$/.test(`${type}`) ? (type as "number") : type === "form" ? "resend" : "invalid"];
}

/** Gives `undefined` for the program's own words. */
export function adviceFor(issue: Issue, sentences: Sentences): Advice | undefined {
  if (issue.own || (issue.code === "custom" && !issue.generic)) return undefined;
  const { got } = issue as { got?: string };
  if (issue.code === "missing" || got === "null" || got === "undefined") return ["required"];
  if (issue.hint === "quotes") return ["quotes"];
  switch (issue.code) {
    case "type":
      return forType(issue.expected);
    case "union":
    case "match": {
      const [type] = issue.code === "union" ? issue.types : [];
      const options = issue.expected.filter((option) => option !== "" && option !== null);
      const canList =
        options[0] !== undefined &&
        options.length <= MAX_LISTED &&
        !options.some((option) => typeof option === "boolean");
      return type ? forType(type) : canList ? ["oneOf", options] : ["choose"];
    }
    case "format":
      return forFormat(issue, sentences);
    case "too_small":
    case "too_big":
      return forBound(issue);
    case "unknown_key":
      return [issue.hint === "duplicate" ? "repeated" : "empty"];
    case "custom":
      return [issue.name === "unique" ? "repeated" : "invalid"];
    default:
      return [issue.code === "too_deep" ? "tooMuch" : "more"];
  }
}
