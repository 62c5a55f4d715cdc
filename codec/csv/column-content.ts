import { BARE_EXPONENT, type Column } from "./typing";

const LEADING_ZERO = /^0\d+$/;
const MISSING = /^(NA|N\/A|#N\/A|null|none|nan|-+|\?)$/i;
/** An exponent counts only with a mark or a sign, which 12E3 lacks. */
const NUMBER_OR_LOGICAL = /^[-+]?(\d+(e[-+]\d+)?|\d*[.,][\d.,]*(e[-+]?\d+)?)$|^(true|false)$/i;
/** Such as A12 and 00M, but not a quantity such as 12% or $5. */
const CODE = /^(?=.*\d)(?=.*[a-z])[\w-]+$/i;
const VERSION = /^\d+(\.\d\d?){2,}$/;
const NAME_OF_CODES =
  /(^|[^a-z])((tele)?phone|tel|telefon|fax|zip|zip ?code|post(al)?[ _]?code)([ _]?(number|no\.?))?$/i;

/** What a column mostly holds, from its name and its first fields that are not blank. */
export function contentOf(name: string, fields: string[]): Column["content"] {
  if (NAME_OF_CODES.test(name.trim())) return "codes";
  let values = 0;
  let words = 0;
  let codes = 0;
  for (const field of fields) {
    if (LEADING_ZERO.test(field)) return "codes";
    if (VERSION.test(field)) codes++;
    else if (NUMBER_OR_LOGICAL.test(field)) values++;
    else if (CODE.test(field) && !BARE_EXPONENT.test(field)) codes++;
    else if (!MISSING.test(field)) words++;
  }
  if (values > words + codes) return "values";
  return codes > values + words ? "codes" : "words";
}
