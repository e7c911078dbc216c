export { endsWith, includes, startsWith } from "../checks/affixes.ts";
export { base64, base64url, hex } from "../checks/encodings.ts";
export { email, ipv4, ipv6, isoDate, isoDateTime, uuid } from "../checks/formats.ts";
export { cuid, cuid2, e164, nanoid, ulid } from "../checks/identifiers.ts";
export { length, maxLength, minLength, nonEmpty } from "../checks/lengths.ts";
export { cidr, hostname } from "../checks/networks.ts";
export { pattern } from "../checks/pattern.ts";
export { gt, lt, max, min, multipleOf } from "../checks/ranges.ts";
export { isoDuration, isoTime } from "../checks/times.ts";
export { unique } from "../checks/unique.ts";
export { type UrlOptions, url } from "../checks/url.ts";
export type { Constraints } from "../constraints/attributes.ts";
export { constraints } from "../constraints/constraints.ts";
export { allOf } from "../decoders/all-of.ts";
export { array } from "../decoders/arrays.ts";
export { flag, strToBool } from "../decoders/booleans.ts";
export { asBigInt, asBoolean, asDate, asInteger, asNumber, asString } from "../decoders/coercions.ts";
export { combine, mapN } from "../decoders/combine.ts";
export { fail, match, succeed } from "../decoders/constants.ts";
export { custom, err, ok } from "../decoders/custom.ts";
export { type DateOptions, strToDate, strToDateIn } from "../decoders/dates.ts";
export { extend, omit, partial, pick, required } from "../decoders/derived-objects.ts";
export { type EnumDecoder, enumOf, keyOf } from "../decoders/enums.ts";
export { from } from "../decoders/from.ts";
export { json } from "../decoders/json.ts";
export { at, atIndex, fromKey, fromKeyOrNil } from "../decoders/keys.ts";
export { lazy } from "../decoders/lazy.ts";
export { strToFloatIn, strToIntIn } from "../decoders/locale-numerals.ts";
export { strToBigInt, strToFloat, strToInt } from "../decoders/numerals.ts";
export type { ObjectDecoder } from "../decoders/object-types.ts";
export { looseObject, object, strictObject } from "../decoders/objects.ts";
export { defaultInput, type ExactOptionalDecoder, exactOptional } from "../decoders/optional.ts";
export {
  bigint,
  boolean,
  date,
  instanceOf,
  integer,
  nil,
  number,
  number as float,
  present,
  raw,
  string,
} from "../decoders/primitives.ts";
export { mapOf, record } from "../decoders/records.ts";
export { setOf } from "../decoders/sets.ts";
export { blank, lowerCased, multiline, regexp, symbol, trimmed, upperCased } from "../decoders/strings.ts";
export { type Rest, rest, tuple } from "../decoders/tuples.ts";
export { oneOf } from "../decoders/unions.ts";
export type { Options } from "../engine/options.ts";
export type { SkipOptions } from "../engine/skip.ts";
export type { Decoder, OptionalDecoder } from "../fluent/decoder-types.ts";
export type { Err, Ok } from "../fluent/result-types.ts";
export type { Brand, Check, CheckFunction, Infer, InferInput, Result, Typed } from "../fluent/types.ts";
export type { Complaint } from "../issues/complaints.ts";
export { DecodeError } from "../issues/error.ts";
export type { Issue } from "../issues/issue.ts";
export type { Annotations } from "../nodes/annotations.ts";
export { checkbox } from "../params/checkbox.ts";
export { file, maxSize, mimeType } from "../params/files.ts";
export { type ListOptions, list } from "../params/list.ts";
export { formData, params } from "../params/params.ts";
export type { ParamsOptions } from "../params/settings.ts";
export { explain } from "../report/explain.ts";
export { fieldErrors } from "../report/field-errors.ts";
export type { Draft } from "../reverse/draft.ts";
export { reverse } from "../reverse/reverse.ts";
export { toFormData, toParams, type WriteOptions } from "../reverse/to-form.ts";
