import * as z from "zod";
import { schemas as plain } from "./zod.js";

export { jobs } from "./zod.js";

export const schemas = Object.fromEntries(
  Object.entries(plain).map(([name, define]) => [name, () => z.compile(define())]),
);
