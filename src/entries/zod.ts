export { toZod, type ZodOf } from "../zod/to-zod.ts";
