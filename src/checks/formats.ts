import type { Check } from "../fluent/types.ts";
import { daysInMonth } from "../support/calendar.ts";
import { misuse } from "../support/misuse.ts";
import { isReference } from "../support/values.ts";
import { textFormat } from "./text-format.ts";

const EMAIL =
  /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@(?:[a-z\d]+(?:-+[a-z\d]+)*\.)+[a-z][a-z\d]*(?:-+[a-z\d]+)*$/i;
const MAX_EMAIL_LENGTH = 254;

function isEmail(text: string): boolean {
  // Letters, marks and digits of any script stand wherever an ASCII letter may.
  return (
    text.length <= MAX_EMAIL_LENGTH &&
    (EMAIL.test(text) || EMAIL.test(text.replace(/(?![ -~])[\p{L}\p{M}\p{Nd}]/gu, "a")))
  );
}

/**
 * An email address as people really have them: letters of any script, but no quoted name or IP address.
 *
 * @example
 * emu.string.check(emu.email()).runOrThrow("jörg+news@example.org"); // => "jörg+news@example.org"
 * emu.string.check(emu.email()).runOrThrow("jörg@localhost"); // throws expected an email address
 */
export function email(message?: string): Check<string> {
  // JSON Schema's `email` is ASCII only, and few validators know `idn-email`.
  const schema = {
    anyOf: [
      { type: "string", format: "email" },
      { type: "string", pattern: "[^ -~]" },
    ],
  };
  return textFormat({ format: "email" }, isEmail, schema, "an email address", message);
}

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

/**
 * A UUID in either letter case: of any version, or of one version and with the standard variant.
 *
 * @example
 * emu.string.check(emu.uuid()).run("123e4567-e89b-12d3-a456-426614174000").ok; // => true
 * emu.string.check(emu.uuid({ version: 4 })).run("123e4567-e89b-12d3-a456-426614174000").ok; // => false
 */
export function uuid(options: {
  readonly version: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;
  readonly message?: string | undefined;
}): Check<string>;
export function uuid(message?: string): Check<string>;
export function uuid(options?: string | { version: number; message?: string | undefined }): Check<string> {
  const { version, message } =
    isReference(options) && "version" in options
      ? options
      : { version: undefined, message: options as string | undefined };
  const keywords = { format: "uuid", maxLength: 36 };
  if (version === undefined)
    return textFormat({ format: "uuid" }, (text) => UUID.test(text), keywords, "a UUID", message);
  if (!/^[1-8]$/.test(`${version}`)) misuse("the version of uuid", "a number from 1 to 8", version);
  const marks = new RegExp(`^.{14}${version}.{4}[89abAB]`);
  const test = (text: string): boolean => UUID.test(text) && marks.test(text);
  const wanted = `a UUID of version ${version}`;
  return textFormat({ format: "uuid", version }, test, { ...keywords, pattern: marks.source }, wanted, message);
}

export const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/;

/**
 * An IPv4 address in dotted decimal, without leading zeros.
 *
 * @example
 * emu.string.check(emu.ipv4()).run("192.0.2.1").ok; // => true
 */
export function ipv4(message?: string): Check<string> {
  return textFormat(
    { format: "ipv4" },
    (text) => IPV4.test(text),
    { format: "ipv4" },
    "an IPv4 address, like 192.0.2.1",
    message,
  );
}

const MAX_IPV6_LENGTH = 45;

export function isIpv6(text: string): boolean {
  if (text.length > MAX_IPV6_LENGTH) return false;
  const tail = text.lastIndexOf(":") + 1;
  const halves = (IPV4.test(text.slice(tail)) ? `${text.slice(0, tail)}0:0` : text).split("::");
  const groups = halves.flatMap((half) => (half === "" ? [] : half.split(":")));
  const isComplete = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return isComplete && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}

/**
 * An IPv6 address, without brackets or a zone.
 *
 * @example
 * emu.string.check(emu.ipv6()).run("2001:db8::1").ok; // => true
 */
export function ipv6(message?: string): Check<string> {
  return textFormat({ format: "ipv6" }, isIpv6, { format: "ipv6" }, "an IPv6 address, like 2001:db8::1", message);
}

function isIsoDate(text: string): boolean {
  if (!/^\d{4}-\d\d-\d\d$/.test(text)) return false;
  const day = Number(text.slice(8));
  return day >= 1 && day <= daysInMonth(Number(text.slice(0, 4)), Number(text.slice(5, 7)));
}

/**
 * A date that exists, written as RFC 3339 has it. The output stays a string: see `strToDate`.
 *
 * @example
 * emu.string.check(emu.isoDate()).run("2024-02-29").ok; // => true
 * emu.string.check(emu.isoDate()).run("2025-02-29").ok; // => false
 */
export function isoDate(message?: string): Check<string> {
  return textFormat(
    { format: "isoDate" },
    isIsoDate,
    { format: "date" },
    "a date as YYYY-MM-DD, like 2025-12-31",
    message,
  );
}

const TIME = /^T([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:Z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i;
const MINUTES_A_DAY = 1440;

export function isIsoDateTime(text: string): boolean {
  const [matched, hour, minute, second, sign, offsetHour = 0, offsetMinute = 0] = TIME.exec(text.slice(10)) ?? [];
  if (matched === undefined || !isIsoDate(text.slice(0, 10))) return false;
  // A leap second ends a day in UTC.
  const offset = (Number(offsetHour) * 60 + Number(offsetMinute)) * (sign === "-" ? -1 : 1);
  return second !== "60" || (Number(hour) * 60 + Number(minute) - offset + 1) % MINUTES_A_DAY === 0;
}

/** The instant of an ISO date, or date and time, else `NaN`. `Date` has no leap second, so that is the one before. */
export function timeOfIso(text: string): number {
  const isIso = isIsoDate(text) || isIsoDateTime(text);
  return isIso ? Date.parse(text.toUpperCase().replace(/(?<=T\d\d:\d\d:)60/, "59")) : Number.NaN;
}

/**
 * A date and time with seconds and an offset, written as RFC 3339 has it.
 *
 * @example
 * emu.string.check(emu.isoDateTime()).run("2025-03-04T09:30:00+01:00").ok; // => true
 * emu.string.check(emu.isoDateTime()).run("2025-03-04T09:30:00").ok; // => false
 */
export function isoDateTime(message?: string): Check<string> {
  const wanted = "a date and time with an offset, like 2025-12-31T09:30:00Z";
  return textFormat({ format: "isoDateTime" }, isIsoDateTime, { format: "date-time" }, wanted, message);
}
