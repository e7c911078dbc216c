/**
 * The time zone in which `strToDateIn` read each date, for the issue of a limit that the date misses. It goes with the
 * value, so it reaches a check behind `optional`, `pipe` or a union too.
 */
export const zoneOfDate: WeakMap<object, { readonly timeZone: string }> = /* @__PURE__ */ new WeakMap();
