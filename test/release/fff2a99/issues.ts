import * as emu from "emu-decode";
import { refuses, stillIs } from "./expect.js";

type Constant = string | number | boolean | null;
type Json = Constant | readonly Json[] | { readonly [key: string]: Json };
type Numeral = "integer" | "number";
type Bound = {
  unit: "value" | "date" | "characters" | "items" | "bytes" | "digits" | "entries";
  inclusive: boolean;
  exact?: true;
};
type Format =
  | {
      format: "email" | "url" | "uuid" | "ipv4" | "ipv6" | "isoDate" | "isoDateTime" | "blank";
      protocols?: string[];
      version?: number;
    }
  | { format: "json"; reason: "empty" | "encoding" }
  | { format: "json"; reason: "syntax"; line: number; column: number }
  | { format: "params"; reason: "conflict" | "order" }
  | { format: Numeral; reason: "syntax" | "range" }
  | {
      format: Numeral;
      reason: "separator";
      separator: "comma" | "point" | "space" | "underscore" | "apostrophe";
      example?: string;
    }
  | { format: "date"; reason: "syntax" | "order" | "offset" | "calendar"; example?: string }
  | { format: "boolean" | "mimeType"; expected: string[] }
  | { format: "pattern"; pattern: string; name?: string; text?: string }
  | { format: "multipleOf"; divisor: number | string };
type Facts =
  | { code: "type"; expected: string; got: string }
  | { code: "missing"; key: string | number }
  | { code: "unknown_key"; key: string | number }
  | { code: "match"; expected: Constant[]; got?: string }
  | { code: "union"; expected: Constant[]; types: string[]; got: string }
  | ({ code: "format" } & Format)
  | ({ code: "too_small"; min: number | string } & Bound)
  | ({ code: "too_big"; max: number | string } & Bound)
  | { code: "custom"; generic?: true; name?: string; details?: Json }
  | { code: "too_deep"; max: number }
  | { code: "too_many_issues"; max: number };

stillIs<emu.Issue, Facts & { message: string; path: (string | number)[]; hint?: string; own?: true }>(true);

// The other new fields are asserted beside the checks and methods that set them.
refuses(emu.string.check(emu.email("m")), "", { message: "m", own: true });
refuses(emu.match("a"), undefined, { code: "match", got: "undefined" });
refuses(emu.strToFloatIn("de"), "1.5", {
  code: "format",
  format: "number",
  reason: "separator",
  separator: "point",
  example: "12.345,6",
});
refuses(emu.strToDateIn("UTC", { locale: "de" }), "?", {
  code: "format",
  format: "date",
  reason: "syntax",
  example: "31.12.2025",
});
refuses(emu.strToInt, `"1"`, { code: "format", hint: "quotes" });
refuses(emu.fromKey("a", emu.raw), { "\uFEFFa": 1 }, { code: "missing", hint: "bom" });
refuses(emu.strToDate, "2024-01-01T10:00 01:00", { code: "format", hint: "plus" });
refuses(emu.params(emu.raw), '{"a":1}', { code: "type", hint: "json" });
refuses(emu.formData(emu.raw), {}, { code: "type", hint: "serialized" });
refuses(emu.string.check(emu.url()), "https://example.org/a b", { code: "format", hint: "space" });
refuses(emu.string.check(emu.url()), "https://example.org:port", { code: "format", hint: "host" });
refuses(emu.record(emu.strToInt, emu.raw), { a: 1 }, { code: "format", hint: "key" });
refuses(emu.record(emu.lowerCased, emu.raw), { a: 1, A: 2 }, { code: "unknown_key", hint: "duplicate" });
refuses(emu.instanceOf(class Point {}), new (class Point {})(), { code: "type", hint: "realm" });
