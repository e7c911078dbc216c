import * as emu from "emu-decode";
import { quantity } from "./decoders.ts";

export const order = emu.object({
  customer: emu.object({ email: emu.trimmed.check(emu.email()), phone: emu.string.optional() }),
  items: emu.list(emu.object({ sku: emu.string, qty: quantity, wrap: emu.checkbox })).check(emu.nonEmpty()),
  extras: emu.list(emu.match("card", "ribbon")),
  express: emu.checkbox,
  artwork: emu.file.check(emu.mimeType("image/*"), emu.maxSize(1000)).optional(),
});

export type Order = {
  customer: { email: string; phone?: string | undefined };
  items: { sku: string; qty: number; wrap: boolean }[];
  extras: ("card" | "ribbon")[];
  express: boolean;
  artwork?: File | undefined;
};

/** What a handler answers with: the upload is read, to show that its bytes arrived. */
export async function receiptFor({ artwork, ...rest }: Order) {
  return { ...rest, artwork: artwork ? `${artwork.name}: ${await artwork.text()}` : null };
}

/** The form as a browser posts it: a blank field, a hidden input before a box, and no entry for an unticked one. */
export function orderForm(changes: Record<string, string | File> = {}): FormData {
  const form = new FormData();
  form.append("customer[email]", " buyer@example.org ");
  form.append("customer[phone]", "");
  form.append("items[0][sku]", "mug");
  form.append("items[0][qty]", "2");
  form.append("items[0][wrap]", "on");
  form.append("items[1][sku]", "cap");
  form.append("items[1][qty]", "1");
  form.append("extras[]", "card");
  form.append("express", "0");
  form.append("express", "1");
  form.append("artwork", new File(["<svg/>"], "logo.svg", { type: "image/svg+xml" }));
  for (const [name, value] of Object.entries(changes)) form.set(name, value);
  return form;
}

export const receipt = {
  customer: { email: "buyer@example.org" },
  items: [
    { sku: "mug", qty: 2, wrap: true },
    { sku: "cap", qty: 1, wrap: false },
  ],
  extras: ["card"],
  express: true,
  artwork: "logo.svg: <svg/>",
};

export const untouchedUpload = { artwork: new File([], "", { type: "application/octet-stream" }) };

export const mistakes = {
  "customer[email]": "",
  "items[1][qty]": "0",
  artwork: new File(["text"], "notes.txt", { type: "text/plain" }),
};

export const errorsOfMistakes = {
  "customer.email": ['"email" is required'],
  "items[1].qty": ["order at least one"],
  artwork: ["expected a file of type image/*"],
};
