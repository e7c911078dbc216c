// Compares the stand-ins with Node's classes. `runtimes/` runs them on React Native itself.
import * as emu from "emu-decode";
import { afterEach, describe, expect, test } from "vitest";
import { reactNative } from "../../src/react-native/host.ts";
import { installHost } from "../../src/support/host.ts";

afterEach(() => installHost(undefined));

/** Every text of at most `length` pieces. */
const joins = (pieces, length) =>
  length === 0 ? [""] : ["", ...joins(pieces, length - 1).flatMap((start) => pieces.map((piece) => start + piece))];

const differences = (inputs, ours, standard) => inputs.filter((input) => ours(input) !== standard(input)).slice(0, 5);

function orFailure(action) {
  try {
    return action();
  } catch {
    return "fails";
  }
}

describe("the stand-ins for React Native", () => {
  test("unescape as URLSearchParams does", () => {
    const bytes = "41 7f 80 8F 90 9f a0 BF c0 c2 df e0 e1 ed ef f0 f4 f5".split(" ").map((byte) => `%${byte}`);
    const texts = [...joins([...bytes, "%", "+", "z"], 4), ...joins(["\ud83e", "\udda4", "é", "%2B", "+"], 3)];
    const standard = (text) => new URLSearchParams(`a=${text}`).get("a");
    expect(differences(texts, reactNative.unescape, standard)).toEqual([]);
  });

  test.each([
    "https://example.org/a/b.json?v=1",
    "https://example.org/",
    "emu://schema/root",
    "file:///a/b",
    "urn:a:b",
  ])("resolve against %s as URL does", (base) => {
    const relative = joins(["x", "./", "../", "y/"], 3).flatMap((path) => [`${path}z`, `/${path}`, `${path}?q`]);
    const references = [...relative, ".", "x/y/..", "//example.com/x", "HTTP://example.com", "urn:x:y#z"];
    const ours = (reference) => orFailure(() => reactNative.resolve(reference, base));
    const standard = (reference) => orFailure(() => new URL(reference, base).href.replace(/#.*/, ""));
    expect(differences(references, ours, standard)).toEqual([]);
  });

  test("give url the same verdicts", () => {
    const names = ["example.org", "bücher.example.", "a_b", "a..b", "a,b", "a<b", "", "1.2.3.4", "1.2.3.256", "a.1"];
    const hosts = [...names, "[::1]", "[::ffff:1.2.3.4]", "[:::]", "[::1", "[]", "[::1]x"];
    const ports = ["", ":", ":80", ":65535", ":65536", ":x", ":1:2"];
    const links = ["", "u@", "u:p@q@"].flatMap((user) =>
      hosts.flatMap((host) => ports.map((port) => `https://${user}${host}${port}/`)),
    );
    const link = emu.string.check(emu.url());
    const taken = () => links.filter((text) => link.run(text).ok);
    const standard = taken();
    installHost(reactNative);
    expect(taken()).toEqual(standard);
    expect(standard).toHaveLength(72);
  });

  test("leave standard classes working, as under a polyfill", () => {
    installHost(reactNative);
    const search = emu.params(emu.object({ a: emu.object({ q: emu.string }).optional() }));
    const query = "a.q=100%";
    for (const input of [
      query,
      new URLSearchParams(query),
      new URL(`https://example.org/?${query}`),
      { "a.q": "100%" },
    ])
      expect(search.runOrThrow(input)).toEqual({ a: { q: "100%" } });
    expect(search.runOrThrow(new URL("https://example.org/#?a.q=1"))).toEqual({});
    expect(emu.toFormData(search, { a: { q: "x" } }).get("a.q")).toBe("x");
  });
});
