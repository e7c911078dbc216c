import * as emu from "emu-decode";
import { describe, expect, test } from "vitest";
import { recursions } from "../support/recursions.ts";
import { faultsOf, issuesOf } from "../support/results.ts";
import { thrownBy } from "../support/thrown.ts";
import { chain, meter, nested, recursive } from "../support/work.ts";

const link = (next: emu.Decoder<unknown>) => emu.nil.or(emu.object({ next }));
const linked = recursive(link);
const codesOf = (...args: Parameters<typeof issuesOf>) => issuesOf(...args).map(({ code }) => code);

const abyss = chain(100_000);
const loop = {};
loop.next = loop;

describe.each(Object.entries(recursions(emu)))("recursion through %s", (_name, define) => {
  const decoder = define(() => decoder);

  test("decodes 400 levels", () => {
    expect(decoder.run(chain(400)).ok).toBe(true);
  });

  test("stops at the limit on 100,000 levels", () => {
    const [issue, ...others] = issuesOf(decoder, abyss);
    expect([issue.code, issue.max, others]).toEqual(["too_deep", 512, []]);
    expect(issue.path.length).toBeLessThanOrEqual(513);
  });

  test("stops on a cycle", () => {
    expect(codesOf(decoder, loop, { maxDepth: 20 })).toEqual(["too_deep"]);
  });
});

describe("maxDepth", () => {
  test.each([0, 1, 5, 512])("of %i allows exactly that many recursive steps", (max) => {
    const options = max === 512 ? undefined : { maxDepth: max };
    const message = expect.stringMatching(`^is nested too deeply \\(the limit is ${max} levels?\\)$`);
    expect(linked.run(chain(max), options).ok).toBe(true);
    expect(issuesOf(linked, chain(max + 1), options)).toStrictEqual([
      { code: "too_deep", message, path: Array(max + 1).fill("next"), max },
    ]);
  });

  test("can be raised", () => {
    expect(linked.run(chain(700), { maxDepth: 700 }).ok).toBe(true);
  });

  test("counts neither plain nesting nor siblings", () => {
    const plain = nested(30, emu.nil, (next) => emu.object({ next }));
    expect(plain.run(chain(30), { maxDepth: 0 }).ok).toBe(true);
    expect(emu.array(linked).run(Array(2000).fill(chain(2)), { maxDepth: 2 }).ok).toBe(true);
  });

  test("counts picked decoders apart from lazy ones, and several picks on one value as less than a level each", () => {
    const both = recursive((self) => emu.raw.andThen(() => link(self)));
    const picked = emu.raw.andThen(() => link(picked));
    expect(both.run(chain(5), { maxDepth: 6 }).ok).toBe(true);
    expect(emu.array(picked).run([chain(5), chain(5)], { maxDepth: 6 }).ok).toBe(true);
    expect(codesOf(picked, chain(6), { maxDepth: 6 })).toEqual(["too_deep"]);
    const picks = (count: number) => nested(count, emu.raw, (next) => emu.raw.andThen(() => next));
    expect([9, 10].map((count) => picks(count).run(1, { maxDepth: 2 }).ok)).toEqual([true, false]);
  });

  test("ends a recursion that never enters the input", () => {
    const endless = emu.raw.andThen(() => endless);
    expect(codesOf(endless, 1, { maxDepth: 20 })).toEqual(["too_deep"]);
    expect(codesOf(recursive(emu.list), "a")).toEqual(["too_deep"]);
  });
});

describe("too_deep ends the run", () => {
  test("at once on an object that holds itself twice", () => {
    const { tick } = meter(513);
    const twice = {};
    Object.assign(twice, { left: twice, right: twice });
    const tree = recursive((self) => tick.pipe(emu.object({ left: self, right: self })));
    expect(codesOf(tree, twice)).toEqual(["too_deep"]);
  });

  const never = meter(0).tick;
  test.each(
    Object.entries({
      or: linked.or(never),
      orElse: linked.orElse(() => never),
      "a reworded branch": linked.mapError("no").or(never),
      "a tagged branch": emu.oneOf(
        emu.object({ t: emu.match(1), next: linked }),
        emu.object({ t: emu.match(2) }),
        never,
      ),
      object: emu.object({ next: linked, t: never }),
      mapN: emu.mapN(linked, never, String),
      assign: linked.assign("a", never),
      array: emu.raw.map((input) => [input, 1]).pipe(emu.tuple(linked, never)),
    }),
  )("with nothing more tried by %s", (_name, decoder) => {
    for (const maxIssues of [100, Number.POSITIVE_INFINITY]) {
      expect(codesOf(decoder, { next: abyss, t: 1 }, { maxIssues })).toEqual(["too_deep"]);
    }
  });

  test("and keeps the issues before it", () => {
    expect(faultsOf(emu.array(linked), [1, loop, 2], { maxDepth: 0 })).toEqual(["union at 0", "too_deep at 1.next"]);
  });
});

describe("deep input", () => {
  const text = "[".repeat(100_000) + "]".repeat(100_000);
  const arrays = recursive(emu.array);

  test("in JSON text is parsed, and stopped by a recursive decoder only", () => {
    expect(emu.json(emu.raw).run(text).ok).toBe(true);
    expect(codesOf(emu.json(arrays), text)).toEqual(["too_deep"]);
  });

  test("is counted across json", () => {
    const wrapped = recursive((self) => emu.json(link(self)));
    const input = nested(4, "null", (next) => JSON.stringify({ next }));
    expect(wrapped.run(input, { maxDepth: 4 }).ok).toBe(true);
    expect(codesOf(wrapped, input, { maxDepth: 3 })).toEqual(["too_deep"]);
  });

  test("is compared by match only as deep as the constant", () => {
    for (const input of [abyss, loop, JSON.parse(text)]) {
      expect(codesOf(emu.match(chain(2), [[[]]]), input)).toEqual(["match"]);
    }
  });

  test("in one name stops params, and no union goes on", () => {
    const decoder = emu.params(emu.raw).or(emu.raw);
    for (const step of ["[a]", ".a", "[][a]"]) {
      expect(issuesOf(decoder, `a${step.repeat(100_000)}=1`)).toMatchObject([{ code: "too_deep", max: 32 }]);
    }
  });

  test("in a record's value does not trouble params", () => {
    for (const input of [abyss, loop, { next: JSON.parse(text) }]) {
      expect(emu.params(linked).run(input).ok).toBe(false);
    }
  });

  test("gives short text in explain and in a DecodeError", () => {
    for (const [decoder, input] of [
      [linked, abyss],
      [linked, loop],
      [emu.string, abyss],
      [emu.json(arrays), text],
    ]) {
      const explanation = emu.explain(issuesOf(decoder, input), input);
      expect(explanation).toContain("value: ");
      expect(explanation.length).toBeLessThan(400);
      expect(thrownBy(decoder, input).message.length).toBeLessThan(300);
    }
  });
});
