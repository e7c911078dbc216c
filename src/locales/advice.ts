import type { Constant, FormatFacts, Issue } from "../issues/issue.ts";
import type { Sentences } from "./sentences.ts";

/** Which sentence to say, and what goes in its place for a value: text as it is, or what the language must spell. */
export type Advice = readonly [sentence: keyof Sentences, value?: string | number | Date | readonly Constant[]];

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

function forFormat(issue: Issue & FormatFacts): Advice {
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
    case "mimeType": {
      // A family such as image/* and a vendor's type have no name that a person knows.
      const names = issue.expected.map((type) =>
        /[./](\w{1,5})$/.exec(type.replace(/\/.*\..*|.*plain/, ""))?.[1]?.toUpperCase(),
      );
      return names.includes(undefined) ? ["format"] : ["fileType", [...new Set(names)] as string[]];
    }
    case "pattern":
      return issue.text ? [issue.name as "includes", [issue.text]] : like(EXAMPLES[issue.name as string]);
    case "date":
      if (issue.reason === "calendar") return ["date"];
      return like(issue.example ?? (issue.reason === "offset" ? EXAMPLES.isoDateTime : EXAMPLES.isoDate));
    case "integer":
    case "number":
      if (issue.reason === "range") return ["tooMuch"];
      return issue.reason === "separator"
        ? like(issue.example ?? (issue.format === "number" ? "1234.5" : "1234"))
        : [issue.format];
    default:
      return like(EXAMPLES[issue.format]);
  }
}

function forBound(issue: Issue & { code: "too_small" | "too_big" }): Advice {
  const { unit, inclusive, exact } = issue;
  const isMin = issue.code === "too_small";
  const limit = isMin ? issue.min : issue.max;
  if (unit === "value") return [inclusive ? (isMin ? "min" : "max") : isMin ? "gt" : "lt", limit];
  if (unit === "date") return [inclusive ? (isMin ? "from" : "until") : isMin ? "after" : "before", new Date(limit)];
  if (unit === "items") return [exact ? "items" : isMin ? "minItems" : "maxItems", limit];
  if (unit !== "characters") return unit === "bytes" ? ["maxSize", limit] : ["tooMuch"];
  return isMin && limit === 1 ? ["required"] : [exact ? "length" : isMin ? "minLength" : "maxLength", limit];
}

function forType(type: string | undefined): Advice {
  return [/^(number|integer|date|file)$/.test(`${type}`) ? (type as "number") : type === "form" ? "resend" : "invalid"];
}

/** Gives `undefined` for the program's own words. */
export function adviceFor(issue: Issue): Advice | undefined {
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
      return forFormat(issue);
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
