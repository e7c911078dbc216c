import { IPV4, ipv4, ipv6, isIpv6, isIsoDateTime, isoDate, isoDateTime, uuid } from "../../checks/formats.ts";
import { namedFormat, textFormat } from "../../checks/text-format.ts";
import type { Check } from "../../fluent/types.ts";
import type { KeywordReader } from "./site.ts";
import { checking } from "./values.ts";

// emu's own `email`, `url` and so on take what people type. These take what the RFCs define.

const LOCAL_PART = /^(?:[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*|"(?:[ !#-[\]-~]|\\[ -~])*")$/;
/** As in RFC 1123, with no dot at the end. */
const HOST = /^(?=.{1,253}$)(?:[A-Za-z\d](?:[A-Za-z\d-]{0,61}[A-Za-z\d])?(?:\.(?!$)|$))+$/;
const MAX_EMAIL_LENGTH = 254;

/** `Mailbox` of RFC 5321, as in `"a b"@localhost` and `a@[IPv6:::1]`. */
function isMailbox(text: string): boolean {
  const at = text.lastIndexOf("@");
  if (at < 0 || text.length > MAX_EMAIL_LENGTH || !LOCAL_PART.test(text.slice(0, at))) return false;
  const domain = text.slice(at + 1);
  const [, tag, address] = /^\[(IPv6:)?(.*)\]$/i.exec(domain) ?? [];
  if (address === undefined) return HOST.test(domain);
  return tag ? isIpv6(address) : IPV4.test(address);
}

/** The characters of a URI, and its outline: the authority, the path with the query, and the fragment. */
const URI = /^[A-Za-z][A-Za-z\d+.-]*:[\w.~!$&'()*+,;=:@/?#%[\]-]*$/;
const URI_PARTS = /^[^:]*:(?:\/\/([^/?#]*))?(.*)/;
const AUTHORITY = /^(?:[^@[\]]*@)?(?:\[([^\]]*)\]|[^@:[\]]*)(?::\d*)?$/;

/** `URI` of RFC 3986. */
function isUri(text: string): boolean {
  const [, authority = "", rest = ""] = URI_PARTS.exec(text) ?? [];
  const [isAuthority, literal] = AUTHORITY.exec(authority) ?? [];
  if (isAuthority === undefined || /%(?![\da-f]{2})/i.test(text)) return false;
  if (/[[\]]/.test(rest) || rest.indexOf("#") !== rest.lastIndexOf("#")) return false;
  return literal === undefined || isIpv6(literal) || /^v[\da-f]+\.[^@%[]+$/i.test(literal);
}

const TIME = /^\d\d:\d\d:\d\d(?:\.\d+)?(?:[Zz]|[+-]\d\d:\d\d)$/;

/** As in appendix A of RFC 3339: no fractions, and no unit left out between two others. */
const DURATION =
  /^P(?:\d+W|(?=.)(?:\d+Y(?:\d+M(?:\d+D)?)?|\d+M(?:\d+D)?|\d+D)?(?:T(?:\d+H(?:\d+M(?:\d+S)?)?|\d+M(?:\d+S)?|\d+S))?)$/;

const FORMATS: Record<string, () => Check<string>> = {
  "date-time": isoDateTime,
  date: isoDate,
  time: () =>
    namedFormat("time", TIME, "a time with an offset, like 09:30:00Z", undefined, (text) =>
      isIsoDateTime(`2000-01-01T${text}`),
    ),
  duration: () => namedFormat("duration", DURATION, "a duration in whole units, like P1DT2H30M", undefined),
  email: () => textFormat({ format: "email" }, isMailbox, { format: "email" }, "an email address"),
  hostname: () => namedFormat("hostname", HOST, "a host name, like example.org", undefined),
  ipv4,
  ipv6,
  uri: () => namedFormat("uri", URI, "a URI, like https://example.org/a", undefined, isUri),
  uuid,
};

export const readFormat: KeywordReader = (name, site, keyword) => {
  if (typeof name !== "string") return site.refuse(keyword, "it must be a string");
  return Object.hasOwn(FORMATS, name) ? checking("string", FORMATS[name]?.()) : undefined;
};
