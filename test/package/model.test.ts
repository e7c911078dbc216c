import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, it } from "vitest";

const root = fileURLToPath(new URL("../..", import.meta.url));

const many = Array.from({ length: 60 }, (_, n) => `.${n % 2 ? "option" : "argument"}("a${n}", emu.string.default(""))`);

/** Exports without annotations, so that the compiler must name or spell out each type. */
const LIBRARY = `
import * as emu from "emu-decode";
import { model } from "emu-decode/model";

export class Thermostat extends model()
  .argument("room", emu.string.describe("Where it hangs"))
  .argument("unit", emu.match("C", "F").default("C"))
  .option("target", emu.number.default(20), { onChange(previous, next) { this.attrs.target = previous + next; } })
  .option("owner", emu.string.nullable(), { required: true })
  .option("pin", emu.string, { read: "private", write: "private" })
  .build() {
  unlocks(guess: string) { return guess === this.attrs.pin; }
  all() { return this.attrs; }
}
export class Smart extends Thermostat.extend().argument("port", emu.strToInt.brand<"Port">()).build() {}
export abstract class Device extends Smart.extend().option("parts", emu.array(Smart.decoder())).build() {}
export default class extends model().option("point", emu.object({ x: emu.strToFloat })).build() {}

export const started = model({ argument: "param", option: null }).param("id", emu.string);
export const extending = Device.extend();
export const Plain = started.build();
export const Grown = Plain.extend().param("size", emu.integer).build();
export const instances = [new Plain("a"), new Grown("a", 1)] as const;
export const decoders = [Thermostat.decoder(), Grown.decoder()] as const;
export const parts = [Smart.attributes, instances[1].toObject(), instances[1].set, started.param, Smart.extend] as const;
export const boxOf = <D extends emu.Typed>(decoder: D) => model().argument("value", decoder).build();
export class Wide extends model()${many.join("")}.build() {}
`;

/** Compiled against the declarations of the above, to show that they lost nothing. */
const USER = `
import * as emu from "emu-decode";
import { boxOf, decoders, Grown, Smart, started, Wide } from "./out/library.mjs";

class Hub extends Smart.extend().option("eco", emu.flag.default(false)).build() {}
const hub = new Hub("hall", "80", "F", { owner: null, eco: "on" });
export const seen: [number, boolean, boolean] = [hub.port, hub.eco, decoders[0].runOrThrow({}).unlocks("1")];
export const sizes: number[] = [new Grown("a", 1).size, new (boxOf(emu.strToInt))("1").value, new Wide().a59.length];
// @ts-expect-error: private
hub.pin;
// @ts-expect-error: protected
hub.attrs;
// @ts-expect-error: the output is no input
hub.port = hub.port + 1;
// @ts-expect-error: a required option is left out
new Smart("hall", "80", "F", {});
// @ts-expect-error: removed
started.option;
`;

let consumer: string;

function node(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: consumer, encoding: "utf8" });
  return { status, output: (stdout + stderr).trim() };
}

beforeAll(() => {
  consumer = mkdtempSync(join(tmpdir(), "emu-model-"));
  const copy = (from: string, to: string) => cpSync(join(root, from), join(consumer, to), { recursive: true });
  for (const part of ["dist", "package.json"]) copy(part, `node_modules/emu-decode/${part}`);
  copy("node_modules/@standard-schema/spec", "node_modules/@standard-schema/spec");
  const files = { "library.mts": LIBRARY, "library.cts": LIBRARY, "user.mts": USER };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(consumer, name), text);
});

afterAll(() => rmSync(consumer, { recursive: true, force: true }));

describe("the built entry for models", () => {
  it.each(["typescript5", "typescript", "typescript7"])("lets %s write declarations that lose nothing", (compiler) => {
    const tsc = (...args: string[]) =>
      node(
        join(root, "test/node_modules", compiler, "bin/tsc"),
        "--strict",
        "--module",
        "nodenext",
        "--lib",
        "es2022,dom",
        "--skipDefaultLibCheck",
        ...args,
      );
    rmSync(join(consumer, "out"), { recursive: true, force: true });
    expect(tsc("--declaration", "--outDir", "out", "library.mts", "library.cts")).toEqual({ status: 0, output: "" });
    expect(tsc("--noEmit", "user.mts")).toEqual({ status: 0, output: "" });
    expect(readFileSync(join(consumer, "out/library.d.mts"), "utf8")).not.toMatch(/node_modules|\/dist\/|elided/);
  });

  it.each([
    ["require", "await import"],
    ["await import", "require"],
  ])("works when loaded by %s, with decoders loaded by %s", (loadModel, loadEmu) => {
    const script = `(async () => {
      const { model } = ${loadModel}("emu-decode/model");
      const emu = ${loadEmu}("emu-decode");
      class Page extends model().argument("size", emu.strToInt.default(20)).argument("name", emu.string).build() {}
      const [page] = emu.array(Page.decoder()).runOrThrow([{ name: "a" }]);
      try { page.size = "x"; } catch (error) { console.log(page, new Page("b", "5"), error instanceof emu.DecodeError); }
    })()`;
    expect(node("-e", script)).toEqual({
      status: 0,
      output: "Page { size: 20, name: 'a' } Page { size: 5, name: 'b' } true",
    });
  });

  it("adds nothing to a bundle that does not use it", () => {
    const bundle = (contents: string) =>
      buildSync({ stdin: { contents, resolveDir: consumer }, bundle: true, format: "esm", write: false }).outputFiles[0]
        .text;
    const all = 'export * from "emu-decode";';
    const one = 'export { string } from "emu-decode";';
    expect(bundle(`${all} export * from "emu-decode/model";`)).toContain("this.attrs");
    expect(bundle(all)).not.toContain("this.attrs");
    expect(bundle(`${one} import { model } from "emu-decode/model";`)).toBe(bundle(one));
  });
});
