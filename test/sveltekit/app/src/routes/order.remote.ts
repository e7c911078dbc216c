import type * as emu from "emu-decode";
import { form } from "$app/server";
import { order, posted } from "./order.ts";

const read = async (file: File) => `${file.name}: ${await file.text()}`;

async function receipt({ photo, scans, ...rest }: emu.Infer<typeof order>) {
  return { ...rest, photo: photo && (await read(photo)), scans: await Promise.all(scans.map(read)) };
}

export const placeOrder = form(order, receipt);
export const postOrder = form(posted, receipt);
