import * as emu from "emu-decode";
import { messagesFrom } from "emu-decode/locales";
import { messages, sentences } from "emu-decode/locales/zh-Hant";
import { expectError, expectType } from "tsd";

emu.string.with({ messages });
messagesFrom("en", { ...sentences, minItems: { one: "Add one.", other: "Add {x}." } });
expectError(messagesFrom("en", { ...sentences, min: "Too small." }));
expectError(messagesFrom("en", { required: "Fill this in." }));
expectType<emu.Decoder<number, string>>(emu.strToFloatIn("de"));
expectType<emu.Decoder<Date, string>[]>(["UTC"].map(emu.strToDateIn));
