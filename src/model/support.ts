import type { Decoder } from "../fluent/decoder-types.ts";

export function once<T>(compute: () => T): () => T {
  let kept: { value: T } | undefined;
  return () => {
    kept ??= { value: compute() };
    return kept.value;
  };
}

/** As `once`, for each key. */
export function oncePer<Key extends object, T>(compute: (key: Key) => T): (key: Key) => T {
  const kept = new WeakMap<Key, T>();
  return (key) => {
    if (!kept.has(key)) kept.set(key, compute(key));
    return kept.get(key) as T;
  };
}

/** Bad settings are a mistake in the program, so they are a `TypeError` and not a `DecodeError`. */
export function settingsOf<T>(decoder: Decoder<T>, settings: unknown, place: string): T {
  const result = decoder.run(settings === undefined ? {} : settings);
  if (result.ok) return result.value;
  const faults = result.issues.map(({ code, path, message }) =>
    path.length > 0 && code !== "unknown_key" ? `${path[0]}: ${message}` : message,
  );
  throw new TypeError(`emu: bad settings for ${place}: ${faults.join("; ")}`);
}
