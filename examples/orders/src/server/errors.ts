import * as emu from "emu-decode";
import type { Messages } from "emu-decode/locales";
import type { FieldErrors } from "../decoders.ts";
import { messagesFor } from "../languages.ts";

/** The tags of an `Accept-Language`, the most wanted first. */
function wantedBy(request: Request): string[] {
  return (request.headers.get("accept-language") ?? "")
    .split(",")
    .map((range) => range.split(";q="))
    .map(([tag = "", weight = "1"]) => ({ tag: tag.trim(), weight: Number(weight) }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .map(({ tag }) => tag);
}

export const messagesOf = (request: Request): Messages => messagesFor(wantedBy(request));

/** Frameworks run a decoder with no options, and type its issues loosely. A pack can reword them afterwards. */
export function errorsFor(request: Request, issues: readonly { message: string }[]): FieldErrors {
  const messages = messagesOf(request);
  return emu.fieldErrors(issues.map((issue) => ({ ...issue, message: messages(issue as emu.Issue) ?? issue.message })));
}
