import * as emu from "emu-decode";

const name = emu.trimmed.checkAsync(async (text) => text !== "root" || "is taken");
const item = emu.object({ sku: emu.string, qty: emu.integer.check(emu.min(1, "order at least one")) });
const extra = emu.match("card", "ribbon");
const image = emu.file.check(emu.maxSize(20, "is too large"), emu.mimeType("image/png", "is no PNG"));

/** The recipe of docs/frameworks.md, which fits SvelteKit's typed fields. */
export const order = emu.params(
  emu.object({
    name,
    items: emu.array(item).default([]),
    gift: emu.boolean.default(false),
    extras: emu.array(extra).default([]),
    photo: image.optional(),
    scans: emu.array(image).default([]),
  }),
);

/** The same form, as a decoder written for any server reads it. */
export const posted = emu.params(
  emu.object({
    name,
    items: emu.list(item),
    gift: emu.checkbox,
    extras: emu.list(extra),
    photo: image.optional(),
    scans: emu.list(emu.file),
  }),
);
