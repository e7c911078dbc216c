export { type Messages, messagesFrom } from "../locales/messages.ts";
export type { Sentences } from "../locales/sentences.ts";
