import * as emu from "emu-decode";
import { expectError, expectType } from "tsd";

const order = emu.combine({ id: emu.fromKey("orderID", emu.strToInt) });

expectType<emu.Decoder<{ orderID: string }, { id: number }>>(emu.reverse(order));
expectType<URLSearchParams>(emu.toParams(order, { id: 1 }));
expectType<FormData>(emu.toFormData(emu.formData(order), { id: 1 }, { omitDefaults: true }));
expectType<Record<string, emu.Constraints>>(emu.constraints(order));
expectError(emu.toParams(order, { id: "1" }));
expectError(emu.strToInt.map(String, String));

const task = emu.object({
  id: emu.string.brand<"Id">(),
  due: emu.strToDate.nullable(),
  photo: emu.file,
  rows: emu.list(emu.object({ qty: emu.strToInt, note: emu.string })),
  pay: emu.oneOf(emu.object({ by: emu.match("card"), no: emu.string }), emu.object({ by: emu.match("cash") })),
});
type Task = emu.Infer<typeof task>;
declare const stored: Task;
declare const isDraft: boolean;
declare const options: emu.WriteOptions;

expectType<URLSearchParams>(emu.toParams(task, {}, { draft: true, base: new URL("https://example.org") }));
expectType<URLSearchParams>(emu.toParams(task, { due: undefined }, { draft: true, base: { q: ["a"], r: undefined } }));
expectType<URLSearchParams>(emu.toParams(task, stored, { base: new URLSearchParams(), draft: isDraft }));
expectType<FormData>(emu.toFormData(task, { rows: [{}, { qty: 1 }], pay: { by: "card" } }, { draft: true }));
expectType<FormData>(emu.toFormData(task, stored, { draft: true }));
expectType<FormData>(emu.toFormData(task, stored, options));
expectType<Task["id"] | null | undefined>(({} as emu.Draft<Task>).id);
expectType<Date | null | null | undefined>(({} as emu.Draft<Task>).due);
expectType<File | null | undefined>(({} as emu.Draft<Task>).photo);
expectType<number | null | undefined>(({} as emu.Draft<{ name: string; size: number; type: string }>).size);
expectError(emu.toParams(task, {}));
expectError(emu.toParams(task, {}, { draft: isDraft }));
expectError(emu.toParams(task, { rows: [{ qty: "1" }] }, { draft: true }));
expectError(emu.toParams(task, { dew: null }, { draft: true }));
expectError(emu.toFormData(task, stored, { base: "" }));

const write: (decoder: typeof order, value: { id: number }) => URLSearchParams = emu.toParams;
expectType<URLSearchParams>(write(order, { id: 1 }));
