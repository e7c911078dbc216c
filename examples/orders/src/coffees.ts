import type { Coffee } from "./decoders.ts";

export const COFFEES: Record<Coffee, { name: string; euros: number }> = {
  espresso: { name: "Outback Espresso", euros: 11 },
  filter: { name: "Long Stride Filter", euros: 13 },
  decaf: { name: "Night Nest Decaf", euros: 12 },
};

export const COFFEE_OPTIONS = Object.entries(COFFEES).map(([id, { name, euros }]): [string, string] => [
  id,
  `${name}, €${euros}`,
]);
