import type { Decoder } from "../fluent/decoder-types.ts";
import type { Typed } from "../fluent/types.ts";
import type {
  Access,
  Before,
  Declare,
  Declared,
  Filled,
  Keyed,
  Kind,
  Outputs,
  ParametersOf,
  PrivateNames,
  With,
} from "./attribute-types.ts";
import type { Attrs, Inherited, Instance, InstanceOf, Model } from "./instance-types.ts";

type Names = Record<Kind, string | null>;

interface Statics<All extends readonly Declared[], MethodNames extends Names, Parent, Closed extends string> {
  /**
   * Takes the arguments, then one object of options. Throws one `DecodeError` with all issues.
   *
   * @example
   * import { model } from "emu-decode/model";
   *
   * class Size extends model().argument("width", emu.integer).option("height", emu.integer).build() {}
   * new Size(4, { height: 0.5 }); // throws Error at .height
   */
  new (...args: ParametersOf<All>): Instance<All, Parent, Closed>;

  /** Exists only in types. */
  readonly "~attributes": All[number];

  /**
   * The name, kind, visibility and description of each attribute, in declared order.
   *
   * @example
   * import { model } from "emu-decode/model";
   *
   * class Room extends model().argument("floor", emu.integer.describe("From 0")).build() {}
   * Room.attributes; // => [{ name: "floor", kind: "argument", read: "public", write: "public", description: "From 0" }]
   */
  readonly attributes: readonly {
    readonly name: All[number]["name"];
    readonly kind: Kind;
    readonly read: Access;
    readonly write: Access;
    readonly description: string | undefined;
  }[];

  /**
   * Decodes an object, with a key for each argument and option, into an instance of this very class.
   *
   * @example
   * import { model } from "emu-decode/model";
   *
   * class Item extends model().argument("qty", emu.strToInt).build() {}
   * emu.array(Item.decoder()).runOrThrow([{ qty: "2" }]); // => [new Item("2")]
   */
  decoder<Made>(this: new (...args: ParametersOf<All>) => Made): Decoder<Made, Keyed<All[number]>>;

  /**
   * Starts a subclass, which adds attributes or declares inherited ones again. This class stays as it is.
   *
   * @example
   * import { model } from "emu-decode/model";
   *
   * class Pet extends model().argument("name", emu.string).build() {}
   * class Dog extends Pet.extend().option("breed", emu.string).build() {}
   * new Dog("Rex", { breed: "pug" }).toObject(); // => { name: "Rex", breed: "pug" }
   */
  extend<Self extends abstract new (...args: ParametersOf<All>) => object>(
    this: Self,
  ): ModelBuilder<All, MethodNames, Self, PrivateNames<All[number]>>;
}

/**
 * What `build` returns.
 *
 * @example
 * import { type ModelClass, model } from "emu-decode/model";
 *
 * const Empty: ModelClass<[]> = model().build();
 * Empty.attributes; // => []
 */
export type ModelClass<
  All extends readonly Declared[],
  MethodNames extends Names = { argument: "argument"; option: "option" },
  Parent = unknown,
  Closed extends string = never,
> = Statics<All, MethodNames, Parent, Closed> &
  Omit<Parent, "prototype" | "~attributes" | "attributes" | "decoder" | "extend">;

type Reserved = "attrs" | "then" | "__proto__" | "" | keyof typeof Object.prototype;
type FreeName<Name, All extends readonly Declared[], Parent> = Exclude<
  Name,
  | Reserved
  | keyof Model<never, never>
  | Exclude<All[number]["name"] | keyof InstanceOf<Parent>, Inherited<Parent>["name"]>
>;

/** An attribute that is declared again keeps its visibility. */
type AccessOf<All extends readonly Declared[], Name, Which extends "read" | "write"> = Name extends All[number]["name"]
  ? Extract<All[number], { name: Name }>[Which]
  : "public";

/** `this` is the instance, `attrs` included. */
type OnChange<All extends readonly Declared[], Output, Parent, Closed extends string> = {
  method(
    this: Instance<All, Parent, Closed> & { readonly attrs: Attrs<All[number], Closed> },
    previous: Output,
    next: Output,
  ): void;
}["method"];

type Settings<All extends readonly Declared[], Added extends Declared, Read, Write, Parent, Closed extends string> = {
  /** Who may read the attribute. Default `"public"`. */
  readonly read?: Read;
  /** Who may assign it after construction. Default `"public"`. */
  readonly write?: Write;
  /** One callback or several, which run after an assignment has changed the value. */
  readonly onChange?:
    | OnChange<With<All, Added>, Added["output"], Parent, Closed>
    | readonly OnChange<With<All, Added>, Added["output"], Parent, Closed>[];
};

type Computed<All extends readonly Declared[], Name, Output> = {
  /** Makes the output of an attribute that is left out, from the attributes declared before it. */
  readonly default: (earlier: Outputs<Before<All, Name>>) => Output;
};

interface Steps<All extends readonly Declared[], MethodNames extends Names, Parent, Closed extends string> {
  /**
   * Adds a positional attribute. It is required, unless its decoder has a default or is optional: then it
   * moves behind the required ones.
   *
   * @example
   * import { model } from "emu-decode/model";
   *
   * class Length extends model().argument("unit", emu.string.default("m")).argument("value", emu.number).build() {}
   * new Length(3).toObject(); // => { unit: "m", value: 3 }
   */
  argument<
    Name extends string,
    D extends Typed,
    Read extends Access = AccessOf<All, Name, "read">,
    Write extends Access = AccessOf<All, Name, "write">,
  >(
    name: FreeName<Name, All, Parent>,
    decoder: D,
    settings: Settings<All, NoInfer<Declare<Name, Filled<D>, undefined, Read, Write>>, Read, Write, Parent, Closed> &
      Computed<All, Name, NoInfer<D["~output"]>>,
  ): ModelBuilder<With<All, Declare<Name, Filled<D>, undefined, Read, Write>>, MethodNames, Parent, Closed>;
  argument<
    Name extends string,
    D extends Typed,
    Read extends Access = AccessOf<All, Name, "read">,
    Write extends Access = AccessOf<All, Name, "write">,
  >(
    name: FreeName<Name, All, Parent>,
    decoder: D,
    settings?: Settings<All, NoInfer<Declare<Name, D, undefined, Read, Write>>, Read, Write, Parent, Closed>,
  ): ModelBuilder<With<All, Declare<Name, D, undefined, Read, Write>>, MethodNames, Parent, Closed>;

  /**
   * Adds an attribute to the object that follows the arguments. It may be left out unless it is `required`.
   *
   * @example
   * import { model } from "emu-decode/model";
   *
   * class Task extends model().option("owner", emu.string.nullable(), { required: true }).build() {}
   * new Task({ owner: null }).owner; // => null
   */
  option<
    Name extends string,
    D extends Typed,
    Read extends Access = AccessOf<All, Name, "read">,
    Write extends Access = AccessOf<All, Name, "write">,
  >(
    name: FreeName<Name, All, Parent>,
    decoder: D,
    settings: Settings<All, NoInfer<Declare<Name, Filled<D>, false, Read, Write>>, Read, Write, Parent, Closed> &
      Computed<All, Name, NoInfer<D["~output"]>>,
  ): ModelBuilder<With<All, Declare<Name, Filled<D>, false, Read, Write>>, MethodNames, Parent, Closed>;
  option<
    Name extends string,
    D extends Typed,
    IsRequired extends boolean = false,
    Read extends Access = AccessOf<All, Name, "read">,
    Write extends Access = AccessOf<All, Name, "write">,
  >(
    name: FreeName<Name, All, Parent>,
    decoder: D,
    settings?: Settings<All, NoInfer<Declare<Name, D, IsRequired, Read, Write>>, Read, Write, Parent, Closed> & {
      /** Whether the option must be given. Default `false`. */
      readonly required?: IsRequired;
    },
  ): ModelBuilder<With<All, Declare<Name, D, IsRequired, Read, Write>>, MethodNames, Parent, Closed>;

  /**
   * Makes the class, to use as it is or to extend with methods.
   *
   * @example
   * import { model } from "emu-decode/model";
   *
   * const Tag = model().argument("label", emu.trimmed).build();
   * new Tag(" new ").label; // => "new"
   */
  build(): ModelClass<All, MethodNames, Parent, Closed>;
}

/**
 * What `model` and `extend` return. It is immutable, so one builder can start several models.
 *
 * @example
 * import { type ModelBuilder, model } from "emu-decode/model";
 *
 * const start: ModelBuilder<[]> = model();
 * start.option("a", emu.string).build().attributes.length; // => 1
 * start.build().attributes.length; // => 0
 */
export type ModelBuilder<
  All extends readonly Declared[],
  MethodNames extends Names = { argument: "argument"; option: "option" },
  Parent = unknown,
  Closed extends string = never,
> = {
  readonly [Step in keyof Steps<All, MethodNames, Parent, Closed> as Step extends Kind
    ? MethodNames[Step] & string
    : Step]: Steps<All, MethodNames, Parent, Closed>[Step];
};
