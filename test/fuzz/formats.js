// Each format beside its counterpart in ajv-formats, with the differences that docs/forms.md states.
import { fullFormats } from "ajv-formats/dist/formats.js";

/**
 * @typedef {object} Comparison
 * @property {string} ajv The name of the counterpart.
 * @property {string[]} samples Valid texts to start from.
 * @property {(text: string) => boolean} [onlyEmu] Whether emu may accept what ajv-formats refuses.
 * @property {(text: string) => boolean} [onlyAjv] Whether emu may refuse what ajv-formats accepts.
 */

/** @type {Record<string, Comparison>} */
export const FORMATS = {
  email: {
    ajv: "email",
    samples: ["o'neil+a.b@lab.uni-x.example", "a@b.co"],
    onlyEmu: (text) => /[^ -~]/.test(text),
    onlyAjv: (text) => text.length > 254 || /\.\d[^.@]*$/.test(text),
  },
  url: {
    ajv: "uri",
    samples: ["https://user:pw@example.org:8080/a/b?c=%20#e", "http://[::1]/", "http://192.0.2.1"],
    onlyEmu: (text) => /[^!-~]|["<>[\]^`{|}]|%(?![\da-f]{2})|#.*#|@.*@/i.test(text),
    onlyAjv: (text) => !/^https?:\/\/[^/?#]/i.test(text) || !isBrowserUrl(text),
  },
  uuid: {
    ajv: "uuid",
    samples: ["123e4567-e89b-12d3-A456-426614174000"],
    onlyAjv: (text) => /^urn:/i.test(text),
  },
  ipv4: { ajv: "ipv4", samples: ["192.0.2.1", "255.249.10.199"] },
  ipv6: { ajv: "ipv6", samples: ["2001:db8::1", "1:2:3:4:5:6:7:8", "::ffff:192.0.2.1", "1:2:3:4:5:6:1.2.3.4", "::"] },
  isoDate: { ajv: "date", samples: ["2024-02-29", "1900-12-31", "2000-02-29"] },
  isoDateTime: {
    ajv: "date-time",
    samples: ["2024-02-29T09:30:00.5+01:00", "2016-12-31T23:59:60Z", "2017-01-01T00:59:60+01:00"],
    onlyAjv: (text) => /\s|[+-]\d\d(\d\d)?$|T(2[4-9]|[3-9]\d|\d\d:[6-9])/i.test(text),
  },
};

/** @param {string} text */
function isBrowserUrl(text) {
  try {
    return /^(\[.*|[\w-]+(\.[\w-]+)*\.?)$/.test(new URL(text).hostname);
  } catch {
    return false;
  }
}

/**
 * Whether emu's verdict is that of ajv-formats, or one of the stated differences.
 * @param {Comparison} comparison
 * @param {string} text
 * @param {boolean} verdict
 */
export function agreesWithAjv({ ajv, onlyEmu, onlyAjv }, text, verdict) {
  const format = /** @type {Record<string, unknown>} */ (fullFormats)[ajv];
  const test = Object(format).validate ?? format;
  const theirs = test instanceof RegExp ? test.test(text) : test(text);
  return verdict === theirs || Boolean((verdict ? onlyEmu : onlyAjv)?.(text));
}
