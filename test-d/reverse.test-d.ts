import * as emu from "emu-decode";
import { expectError, expectType } from "tsd";

const order = emu.combine({ id: emu.fromKey("orderID", emu.strToInt) });

expectType<emu.Decoder<{ orderID: string }, { id: number }>>(emu.reverse(order));
expectType<URLSearchParams>(emu.toParams(order, { id: 1 }));
expectType<FormData>(emu.toFormData(emu.formData(order), { id: 1 }, { omitDefaults: true }));
expectType<Record<string, emu.Constraints>>(emu.constraints(order));
expectError(emu.toParams(order, { id: "1" }));
expectError(emu.strToInt.map(String, String));
