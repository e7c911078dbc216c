export { email, ipv4, ipv6, isoDate, isoDateTime, uuid } from "../checks/formats.ts";
export { maxLength, minLength, nonEmpty } from "../checks/lengths.ts";
export { pattern } from "../checks/pattern.ts";
export { gt, lt, max, min, multipleOf } from "../checks/ranges.ts";
export { type UrlOptions, url } from "../checks/url.ts";
export { array, tuple } from "../decoders/arrays.ts";
export { flag, strToBool } from "../decoders/booleans.ts";
export { combine, mapN } from "../decoders/combine.ts";
export { fail, match, succeed } from "../decoders/constants.ts";
export { custom, type Err, err, type Ok, ok } from "../decoders/custom.ts";
export { strToDate, strToDateIn } from "../decoders/dates.ts";
export { from } from "../decoders/from.ts";
export { json } from "../decoders/json.ts";
export { at, atIndex, fromKey, fromKeyOrNil } from "../decoders/keys.ts";
export { lazy } from "../decoders/lazy.ts";
export { strToBigInt, strToFloat, strToInt } from "../decoders/numerals.ts";
export type { ObjectDecoder } from "../decoders/object-types.ts";
export { looseObject, object, omit, partial, pick, strictObject } from "../decoders/objects.ts";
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
export { blank, multiline, regexp, symbol, trimmed } from "../decoders/strings.ts";
export { oneOf } from "../decoders/unions.ts";
export type { Options } from "../engine/options.ts";
export type { Decoder, OptionalDecoder } from "../fluent/decoder-types.ts";
export type { Brand, Check, CheckFunction, Infer, InferInput, Result, Typed } from "../fluent/types.ts";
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
