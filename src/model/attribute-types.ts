import type { Typed } from "../fluent/types.ts";

// These are aliases and not interfaces: a user's declaration file can spell out an alias that the
// package does not export, but would have to name an interface.

export type Kind = "argument" | "option";
export type Access = "public" | "protected" | "private";

/** What the types know of one attribute. */
export type Declared = {
  name: string;
  kind: Kind;
  output: unknown;
  input: unknown;
  optional: boolean;
  read: Access;
  write: Access;
};

type HasFallback<D> = [D] extends [{ readonly "~optional": true }] ? true : false;
type Given<Input> = unknown extends Input ? Input : Exclude<Input, undefined>;

/** `IsRequired` is `undefined` for an argument, which only its decoder can make optional. */
export type Declare<Name, D extends Typed, IsRequired, Read, Write> = (
  [IsRequired] extends [undefined]
    ? ["argument", HasFallback<D>, never]
    : [IsRequired] extends [true]
      ? ["option", false, never]
      : ["option", true, HasFallback<D> extends true ? never : undefined]
) extends [infer K extends Kind, infer IsOptional extends boolean, infer Unset]
  ? {
      name: Name;
      kind: K;
      output: D["~output"] | Unset;
      input: IsOptional extends true ? D["~input"] | undefined : Given<D["~input"]>;
      optional: IsOptional;
      read: Read;
      write: Write;
    }
  : never;

/** A decoder as an attribute with a computed default uses it. */
export type Filled<D extends Typed> = {
  "~output": Exclude<D["~output"], undefined>;
  "~input": D["~input"];
  "~optional": true;
};

/** The attributes after one more declaration. One that is declared again keeps its place. */
export type With<All extends readonly Declared[], Added extends Declared> = Added["name"] extends All[number]["name"]
  ? { [Place in keyof All]: All[Place]["name"] extends Added["name"] ? Added : All[Place] }
  : [...All, Added];

export type Before<All, Name, Found extends Declared = never> = All extends readonly [
  infer First extends Declared,
  ...infer Rest,
]
  ? First["name"] extends Name
    ? Found
    : Before<Rest, Name, Found | First>
  : Found;

type Flat<T> = { [K in keyof T]: T[K] } & {};

export type Readable<Each> = Extract<Each, { read: "public" }>;
export type Writable<Each> = Extract<Each, { write: "public" }>;

/** A property has one type, and an assigned value is decoded, so the output must be a valid input. */
type Assignable<Each extends Declared> = Each extends unknown
  ? [Each["output"]] extends [Each["input"]]
    ? Each
    : never
  : never;

export type Outputs<Each extends Declared> = { [A in Each as A["name"]]: A["output"] };
export type InputOf<Each, Name> = Each extends { name: Name; input: infer Input } ? Input : never;
type Inputs<Each extends Declared> = { [A in Each as A["name"]]: A["input"] };

export type Properties<Each extends Declared, Open extends Declared> = Outputs<Assignable<Open>> &
  Readonly<Outputs<Exclude<Each, Assignable<Open>>>>;

type MayBeUnset<Each extends Declared> = Each extends unknown
  ? undefined extends Each["output"]
    ? Each
    : never
  : never;

/** What `toObject` gives. */
export type Snapshot<Each extends Declared> = Flat<
  Outputs<Exclude<Each, MayBeUnset<Each>>> & Partial<Outputs<MayBeUnset<Each>>>
>;

/** Inputs by name, as the options object and `decoder()` take them. */
export type Keyed<Each extends Declared> = Flat<
  Inputs<Extract<Each, { optional: false }>> & Partial<Inputs<Extract<Each, { optional: true }>>>
>;

type Positional<All, IsOptional, Found extends unknown[] = []> = All extends readonly [infer First, ...infer Rest]
  ? Positional<
      Rest,
      IsOptional,
      First extends { kind: "argument"; optional: IsOptional; input: infer Input } ? [...Found, Input] : Found
    >
  : Found;

type Trailing<Defaulted extends unknown[], Options extends Declared> = [Options] extends [never]
  ? Partial<Defaulted>
  : false extends Options["optional"]
    ? [...Defaulted, Keyed<Options>]
    : Partial<[...Defaulted, Keyed<Options> | undefined]>;

export type ParametersOf<All extends readonly Declared[]> = [
  ...Positional<All, false>,
  ...Trailing<Positional<All, true>, Extract<All[number], { kind: "option" }>>,
];

/** The names that a subclass made by `extend` must leave alone. One that it may read has to stay in `attrs`. */
export type PrivateNames<Each extends Declared> = Extract<
  Each,
  { read: "private" } | { read: "public"; write: "private" }
>["name"];
