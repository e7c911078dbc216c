import { divides } from "../checks/ranges.ts";
import type { Demand, Relation } from "../nodes/checks.ts";
import { isJsonType, type LeafTraits, leafTraitsOf } from "../nodes/leaf-traits.ts";
import type { Parser } from "../nodes/leaves.ts";
import type { NodeOf } from "../nodes/node.ts";
import { DAY, isoText } from "../support/calendar.ts";
import { htmlPattern } from "./html-pattern.ts";

/**
 * The attributes of one `<input>`.
 *
 * @example
 * const qty: emu.Constraints | undefined = emu.constraints(emu.object({ qty: emu.strToInt.check(emu.min(1)) })).qty;
 * qty; // => { required: true, step: 1, min: 1 }
 */
export interface Constraints {
  required?: true;
  /** Text for a date. */
  min?: number | string;
  max?: number | string;
  step?: number | "any";
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  multiple?: true;
  accept?: string;
}

export type Cleaning = LeafTraits["cleans"];

function defined(attributes: { [Name in keyof Constraints]: Constraints[Name] | undefined }): Constraints {
  return Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== undefined));
}

/** The tightest of the limits that `read` finds. */
function tightest(
  demands: readonly Demand[],
  pick: typeof Math.min,
  read: (demand: Demand) => number | false,
): number | undefined {
  const limits = demands.map(read).filter((limit) => limit !== false && Number.isFinite(limit)) as number[];
  return limits.length > 0 ? pick(...limits) + 0 : undefined;
}

/** HTML has no open bounds, so `gt(0)` gives a `min` of 1 for a whole number, and of 0 for any other. */
function boundsOf(demands: readonly Demand[], isWhole: boolean): [min: number | undefined, max: number | undefined] {
  const read = (closed: Relation, open: Relation, sign: number) => (demand: Demand) => {
    if (demand.name !== closed && demand.name !== open) return false;
    const limit = Number((demand as { limit: unknown }).limit) * sign;
    if (!isWhole) return limit * sign;
    return (
      Math.abs(limit) < Number.MAX_SAFE_INTEGER &&
      (demand.name === open ? Math.floor(limit) + 1 : Math.ceil(limit)) * sign
    );
  };
  return [tightest(demands, Math.max, read("min", "gt", 1)), tightest(demands, Math.min, read("max", "lt", -1))];
}

/** A browser counts steps from `min`, so that must be a multiple too. */
function ofNumber(demands: readonly Demand[], isWhole: boolean): Constraints {
  const [min, max] = boundsOf(demands, isWhole);
  const divisor = tightest(demands, Math.max, (demand) => demand.name === "multipleOf" && Number(demand.divisor));
  if (isWhole) {
    const step = Number.isSafeInteger(divisor) ? (divisor as number) : 1;
    return defined({ step, min: min === undefined ? min : Math.ceil(min / step) * step + 0, max });
  }
  return defined({ step: divisor !== undefined && divides(divisor, min ?? 0) ? divisor : "any", min, max });
}

/** For a `date` input, or in a zone for a `datetime-local`. Near a change of the clocks, the wider reading counts. */
function ofDate(demands: readonly Demand[], offsetAt: Parser["offsetAt"]): Constraints {
  const spell = (time: number | undefined, widest: typeof Math.min, round: typeof Math.floor): string | undefined => {
    if (time === undefined || !/^(?!0000|0001|9999)\d{4}-/.test(new Date(time).toISOString())) return undefined;
    if (!offsetAt) return isoText(time).slice(0, 10);
    const wallTime = time + widest(offsetAt(time - DAY), offsetAt(time + DAY));
    return isoText(round(wallTime / 60_000) * 60_000).slice(0, 16);
  };
  const [min, max] = boundsOf(demands, false);
  return defined({
    step: offsetAt && "any",
    min: spell(min, Math.min, Math.floor),
    max: spell(max, Math.max, Math.ceil),
  });
}

/** `cleans` is what changes in the text before the checks see it. */
function ofText(demands: readonly Demand[], cleans: readonly Cleaning[]): Constraints {
  const count = (name: string) => (demand: Demand) =>
    (demand.name === name || demand.name === "length") && (demand as { count: number }).count;
  const patterns = demands.map((demand) =>
    demand.name === "pattern" ? htmlPattern(demand.source, demand.flags) : undefined,
  );
  const isDay = demands.some((demand) => demand.name === "format" && demand.keywords.format === "date");
  return defined({
    // Another letter case may be longer, as "SS" is for "ß".
    minLength: cleans.includes("case") ? undefined : tightest(demands, Math.max, count("minLength")),
    maxLength: tightest(demands, Math.min, count("maxLength")),
    pattern: cleans.some(Boolean) ? undefined : patterns.find(Boolean),
    ...(isDay && ofDate(demands, undefined)),
  });
}

/** What the checks on a leaf ask of its field. `cleaned` is what the leaves before it in a `pipe` did to the text. */
export function attributesOf(
  leaf: NodeOf<"guard" | "parser">,
  demands: readonly Demand[],
  cleaned: readonly Cleaning[],
): Constraints {
  const { takes, gives, cleans } = leafTraitsOf(leaf) as LeafTraits;
  const { write, offsetAt } = leaf.parts as Partial<Parser>;
  if (gives === "file")
    return defined({ accept: demands.find((demand) => demand.name === "mimeType")?.types.join(",") });
  // "1.234,5" goes into a text input, which knows no bounds. No input holds the `Date` that `date` takes.
  if (write || (takes === "value" && !isJsonType(gives))) return {};
  if (gives === "integer" || gives === "bigint" || gives === "number") return ofNumber(demands, gives !== "number");
  if (gives === "date") return ofDate(demands, offsetAt);
  return gives === "string" ? ofText(demands, [...cleaned, cleans]) : {};
}

/** For a field that must pass both. `step` and `min` come from one side, since they belong together. */
export function bothOf(first: Constraints, second: Constraints): Constraints {
  if (first.step !== undefined) return defined({ ...second, min: undefined, ...first });
  return second.step === undefined ? { ...second, ...first } : bothOf(second, first);
}

/** For a field that must pass either. */
export function eitherOf(first: Constraints, second: Constraints): Constraints {
  const common = <Name extends keyof Constraints>(name: Name) =>
    first[name] === second[name] ? first[name] : undefined;
  const widest = (name: "min" | "max" | "minLength" | "maxLength", pick: typeof Math.min) => {
    const [a, b] = [first[name], second[name]];
    return typeof a === "number" && typeof b === "number" ? pick(a, b) : (common(name) as number | undefined);
  };
  return defined({
    required: common("required"),
    step: first.step === second.step ? first.step : "any",
    min: widest("min", Math.min),
    max: widest("max", Math.max),
    minLength: widest("minLength", Math.min),
    maxLength: widest("maxLength", Math.max),
    pattern: common("pattern"),
    multiple: first.multiple ?? second.multiple,
    accept: common("accept"),
  });
}
