// The types that stay unresolved in what a generic function infers, such as `<D>(d: D) => emu.fromKey("data", d)`.
// They are exported only so that the compiler can name them in a consumer's declarations, and are not for direct use.

export type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
export type { CombinedInput, CombinedOutput, Flatten } from "../decoders/combine-types.ts";
export type { IndexInput, KeyInput, Padding, PathInput } from "../decoders/key-types.ts";
export type {
  Decoders,
  Exactly,
  Extended,
  IsReadonly,
  IsSure,
  LazySide,
  LooseInput,
  LooseOutput,
  Marked,
  Omitted,
  OpenShape,
  PartialShape,
  Picked,
  PlainKeys,
  Reading,
  Replaced,
  RequiredShape,
  Shaped,
  ShapeFor,
  ShapeInput,
  ShapeOr,
  ShapeOutput,
  Side,
  Unwrapped,
} from "../decoders/object-types.ts";
export type { Items } from "../decoders/tuples.ts";
export type { Chained } from "../fluent/decoder-types.ts";
export type { IsData, IsSame, Merge, MergeAll, MergeEach, MergeItems, MergePicked } from "../fluent/merge-types.ts";
export type { CheckAnswer } from "../fluent/result-types.ts";
export type {
  AcceptsMissing,
  AsConst,
  Assigned,
  Branded,
  Copied,
  Defined,
  Flat,
  Grown,
  HoldsUndefined,
  MayBeUndefined,
  Mutable,
  Narrowed,
  Optional,
  ReadonlyTwice,
  StandardProps,
  Uninferred,
} from "../fluent/types.ts";
export type { Json } from "../issues/issue.ts";
export type { Key } from "../support/values.ts";
