// Browsers have no `node:assert`, so the suite brings its own.

/** More than the 200 runs after which the compiler takes over. */
const HOT = 250;

/** Text that differs wherever two values do, in key order too. */
function show(value) {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return Object.is(value, -0) ? "-0" : String(value);
  if (Array.isArray(value)) return `[${value.map(show).join(", ")}]`;
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  if (tag === "Date") return `Date(${value.toJSON()})`;
  if (tag === "Map") return `Map(${show([...value])})`;
  if (tag === "File") return `File(${show([value.name, value.size])})`;
  const entries = Object.entries(value).map(([key, item]) => `${show(key)}: ${show(item)}`);
  return `${tag} { ${entries.join(", ")} }`;
}

export function equal(got, wanted) {
  if (show(got) !== show(wanted)) throw new Error(`got ${show(got)}, wanted ${show(wanted)}`);
}

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}

export function warmUp(decoder, input) {
  for (let run = 0; run < HOT; run++) decoder.run(input);
}

/** The result of a run, which must be the same before and after the decoder gets hot. */
export function steadyResult(decoder, input) {
  const cold = decoder.run(input);
  warmUp(decoder, input);
  equal(decoder.run(input), cold);
  return cold;
}

export function accepts(decoder, input, value) {
  equal(steadyResult(decoder, input), { ok: true, value });
}

/** Each issue of a result as its code and path: `"type items.0"`. */
export function faultsOf(result) {
  return (result.issues ?? []).map(({ code, path }) => `${code} ${path.join(".")}`.trim());
}

export function refuses(decoder, input, ...faults) {
  equal(faultsOf(steadyResult(decoder, input)), faults);
}
