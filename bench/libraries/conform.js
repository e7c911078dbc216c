import { parseWithZod } from "@conform-to/zod/v4";
import * as z from "zod";
import { orderWith } from "./zod.js";

export const jobs = { form: (schema) => (body) => parseWithZod(new URLSearchParams(body), { schema }).value };

export const schemas = { order: () => orderWith(z.number, z.boolean()) };
