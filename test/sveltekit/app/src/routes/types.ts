// Never run: the compiler checks what fits SvelteKit's typed fields.

import * as emu from "emu-decode";
import { form } from "$app/server";
import { order } from "./order.ts";

const { fields, result } = form(order, (value) => value);

fields.name.as("text");
fields.items[0].qty.as("number");
fields.gift.as("checkbox");
fields.extras.as("checkbox", "card");
fields.photo.as("file");
fields.scans.as("file multiple");
// @ts-expect-error a number is no box
fields.items[0].qty.as("checkbox");
// @ts-expect-error there is no such field
fields.colour.as("text");

result satisfies { items: { qty: number }[]; gift: boolean; photo?: File; scans: File[] } | undefined;
// @ts-expect-error the output is typed
result?.gift satisfies string | undefined;

const other = form(
  emu.object({ terms: emu.match(true), gift: emu.checkbox, tags: emu.list(emu.string), page: emu.strToInt }),
  (value) => value,
).fields;

other.terms.as("checkbox");
other.page.as("text");
// @ts-expect-error the Input of checkbox is text or an array
other.gift.as("checkbox");
// @ts-expect-error the Input of list is one item or an array
other.tags.as("checkbox", "a");

// @ts-expect-error an unticked box sends nothing, so SvelteKit wants a default
form(emu.object({ gift: emu.boolean }), (value) => value);
