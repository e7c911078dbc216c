import { isRecord } from "../support/arbitrary-values.ts";

const isNested = (part) => Array.isArray(part) || isRecord(part);

function partsOf(input): unknown[] {
  return isNested(input) ? [input, ...Object.values(input).flatMap(partsOf)] : [input];
}

const isOddKey = (key) => key === "" || /[.[\]]|\p{Cs}/u.test(key);

/** Why a form may be unable to carry an input, as docs/both-ways.md lists it, each with a test of one part. */
const CAUSES = {
  "blank text": (part) => typeof part === "string" && part.trim() === "",
  "half of a surrogate pair": (part) => typeof part === "string" && /\p{Cs}/u.test(part),
  "null or undefined": (part) => part === null || part === undefined,
  "empty array or object": (part) => isNested(part) && Object.keys(part).length === 0,
  "key that reads as another name": (part) => isRecord(part) && Object.keys(part).some(isOddKey),
  "value that is not text": (part) =>
    part !== null && part !== undefined && typeof part !== "string" && !isNested(part),
};

export function causesIn(input): string[] {
  const parts = partsOf(input);
  return Object.keys(CAUSES).filter((cause) => parts.some(CAUSES[cause]));
}
