export type KeyInput<K extends string, Value, IsOptional> = K extends unknown
  ? IsOptional extends true
    ? { [P in K]?: Value }
    : { [P in K]: Value }
  : never;

export type Padding<Index extends number, Items extends unknown[] = []> = Items["length"] extends Index | 16
  ? Items
  : Padding<Index, [...Items, unknown]>;

export type IndexInput<Index extends number, Value, IsOptional> = number extends Index
  ? unknown[]
  : Index extends -1
    ? [...unknown[], Value] | (IsOptional extends true ? [] : never)
    : Padding<Index> extends infer Before extends unknown[]
      ? Before["length"] extends Index
        ? IsOptional extends true
          ? [...Partial<Before>, Value?, ...unknown[]]
          : [...Before, Value, ...unknown[]]
        : unknown[]
      : never;

export type PathInput<Path, Value, IsOptional> = Path extends readonly [...infer Start, infer Last]
  ? PathInput<
      Start,
      Last extends string ? KeyInput<Last, Value, IsOptional> : IndexInput<Last & number, Value, IsOptional>,
      false
    >
  : Path extends readonly []
    ? Value
    : unknown;
