import * as emu from "emu-decode";
import { expect, test } from "vitest";
import { agreesWithAjv, FORMATS } from "../fuzz/formats.js";
import { Random } from "../fuzz/random.js";

const checks = { ...emu };

test.each(Object.entries(FORMATS))("%s agrees with ajv-formats, apart from the stated differences", (name, format) => {
  const decoder = emu.string.check(checks[name]());
  const random = new Random(3);
  const texts = Array.from({ length: 10_000 }, () => random.mutate(random.pick(format.samples)));
  const accepted = new Set(texts.filter((text) => decoder.run(text).ok));
  expect(texts.filter((text) => !agreesWithAjv(format, text, accepted.has(text)))).toEqual([]);
  expect(accepted.size).toBeGreaterThan(100);
  expect(accepted.size).toBeLessThan(new Set(texts).size - 100);
});

test.each([
  ["email", "jörg@example.org", true],
  ["email", "a@192.0.2.1", false],
  ["url", "https://example.org/ü|", true],
  ["url", "mailto:a@example.org", false],
  ["url", "https://example.org:65536", false],
  ["uuid", "urn:uuid:123e4567-e89b-12d3-a456-426614174000", false],
  ["isoDateTime", "2025-03-04 09:30:00Z", false],
  ["isoDateTime", "2025-03-04T09:30:00+01", false],
  ["isoDateTime", "2025-03-04T24:59:00+01:00", false],
])("%s differs on %s", (name, text, verdict) => {
  expect(emu.string.check(checks[name]()).run(text).ok).toBe(verdict);
  expect(agreesWithAjv({ ajv: FORMATS[name].ajv, samples: [] }, text, verdict)).toBe(false);
});
