import * as emu from "emu-decode";
import { describe, expect, test, vi } from "vitest";
import { faultsOf, issuesOf, messagesOf } from "../support/results.ts";

const byCode = (issue: emu.Issue) => issue.code;

describe("messages", () => {
  test("rewords each issue, and keeps those that it returns undefined for", () => {
    const messages = (issue: emu.Issue) => (issue.code === "missing" ? `${issue.key} fehlt` : undefined);
    expect(messagesOf(emu.object({ a: emu.string, b: emu.string }), { b: 1 }, { messages })).toEqual([
      "a fehlt",
      "expected a string, got a number",
    ]);
  });

  test("comes after mapError, and sees the full path", () => {
    const messages = ({ path, message }: emu.Issue) => `${path.join("/")}: ${message}`;
    expect(messagesOf(emu.at("a", 0, emu.string.mapError("no")), { a: [1] }, { messages })).toEqual(["a/0: no"]);
  });

  test("is not called for a success, nor for a branch that lost", () => {
    const messages = vi.fn();
    const decoder = emu.string.or(emu.nil).orElse(() => emu.number);
    expect(decoder.run(1, { messages }).ok).toBe(true);
    expect(messages).not.toHaveBeenCalled();
  });

  test("leaves no trace in the next run", () => {
    expect(messagesOf(emu.string, 1, { messages: byCode })).toEqual(["type"]);
    expect(messagesOf(emu.string, 1)).toEqual(["expected a string, got a number"]);
  });
});

describe("with", () => {
  const texts = emu.array(emu.string).with({ maxIssues: 1, messages: byCode });

  test("builds options in", () => {
    expect(messagesOf(texts, [1, 2])).toEqual(["type", "too_many_issues"]);
    expect(texts["~standard"].validate([1, 2]).issues).toEqual(issuesOf(texts, [1, 2]));
  });

  test("gives way to the options of a call, or of a later with, one by one", () => {
    expect(messagesOf(texts, [1, 2], { maxIssues: 2 })).toEqual(["type", "type"]);
    expect(messagesOf(texts.with({ messages: () => "no" }), [1, 2])).toEqual(["no", "no"]);
    expect(messagesOf(texts, [1, 2, 3], { maxIssues: undefined })).toEqual(["type", "too_many_issues"]);
  });

  test("keeps a built-in maxDepth when a call brings other options", () => {
    const tree = emu.array(emu.lazy(() => tree)).with({ maxDepth: 1 });
    expect(faultsOf(tree, [[[]]], { maxIssues: 5 })).toEqual(["too_deep at 0.0"]);
  });

  test("carries through methods", () => {
    for (const decoder of [texts.map(String), texts.or(emu.nil), texts.optional(), texts.describe("Texts")]) {
      expect(messagesOf(decoder, [1, 2])).toEqual(["type", "too_many_issues"]);
    }
  });

  test("does not reach a container", () => {
    expect(messagesOf(emu.tuple(texts), [[1, null]])).toEqual([
      "expected a string, got a number",
      "expected a string, got null",
    ]);
  });

  test("keeps an object's shape and rule", () => {
    const user = emu.object({ name: emu.string }).with({ messages: byCode });
    expect(user.shape).toEqual({ name: emu.string });
    const refusing = user.rule(["name"], () => false);
    expect(messagesOf(refusing, { name: "a" })).toEqual(["custom"]);
  });
});

test("compile: false changes no result", () => {
  const decoder = emu.object({ n: emu.strToInt });
  for (const input of [{ n: "1" }, { n: "x" }, null]) {
    expect(decoder.run(input, { compile: false })).toEqual(decoder.run(input));
    expect(decoder.with({ compile: false }).run(input)).toEqual(decoder.run(input));
  }
});
