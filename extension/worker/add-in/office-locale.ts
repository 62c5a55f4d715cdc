import type { Locale } from "../../../addin-functions/core";
import { createService, type Office, readSetting, type UnoLocale } from "../uno/office";
import { struct } from "../uno/values";

interface LocaleData {
  getLocaleItem(locale: UnoLocale): { decimalSeparator: string; thousandSeparator: string; dateSeparator: string };
  getAllCurrencies(locale: UnoLocale): { Symbol: string; Default: boolean }[];
  getDateAcceptancePatterns(locale: UnoLocale): string[];
}

/** Asking takes a millisecond, and a change in the options should count without a restart. */
const MILLISECONDS_TO_KEEP = 1000;
let kept: { locale: Locale; until: number } | undefined;

/** The locale in which Calc's own functions read and write numbers: the office's setting, for every document. */
export function officeLocale(office: Office): Locale {
  if (!kept || performance.now() > kept.until) {
    kept = { locale: readLocale(office), until: performance.now() + MILLISECONDS_TO_KEEP };
  }
  return kept.locale;
}

function readLocale(office: Office): Locale {
  const tag = (readSetting(office, "/org.openoffice.Setup/L10N", "ooSetupSystemLocale") ||
    readSetting(office, "/org.openoffice.System/L10N", "Locale") ||
    "en-US") as string;
  const locale = toUnoLocale(tag);
  const data = createService<LocaleData>(office, "i18n.LocaleData2");
  const { decimalSeparator, thousandSeparator, dateSeparator } = data.getLocaleItem(locale);
  const firstPart = /[MDY]/.exec(data.getDateAcceptancePatterns(locale)[0])?.[0];
  return {
    tag,
    decimalSeparator,
    groupSeparator: thousandSeparator,
    dateOrder: firstPart === "M" ? "MDY" : firstPart === "D" ? "DMY" : "YMD",
    dateSeparator,
    currencySymbol: data.getAllCurrencies(locale).find((currency) => currency.Default)?.Symbol ?? "¤",
  };
}

/** A tag with a script or a variant goes whole into `Variant`, under the private language `qlt`. */
function toUnoLocale(tag: string): UnoLocale {
  const [, Language = "qlt", Country = ""] = /^([a-z]{2,3})(?:-([A-Z]{2}))?$/.exec(tag) ?? [];
  return struct("lang.Locale", { Language, Country, Variant: Language === "qlt" ? tag : "" });
}
