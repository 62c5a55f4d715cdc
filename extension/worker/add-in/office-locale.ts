import type { Locale } from "../../../addin-functions/core";
import { type Names, US_ENGLISH } from "../../../addin-functions/core/locale";
import { createService, type Office, readSetting, type UnoLocale } from "../uno/office";
import { struct } from "../uno/values";

type CalendarItems = { ID: string; AbbrevName: string; FullName: string }[];
type Calendar = { Name: string; StartOfWeek: string; MinimumNumberOfDaysForFirstWeek: number } & Record<
  "Days" | "Months" | "GenitiveMonths",
  CalendarItems
>;
type Separators = Record<"decimalSeparator" | "thousandSeparator" | "timeSeparator" | "timeAM" | "timePM", string>;

interface LocaleData {
  getLocaleItem(locale: UnoLocale): Separators;
  getAllCurrencies(locale: UnoLocale): { Symbol: string; BankSymbol: string; Default: boolean }[];
  getAllCalendars2(locale: UnoLocale): Calendar[];
  getAllFormats(locale: UnoLocale): { formatIndex: number; formatCode: string }[];
  getDateAcceptancePatterns(locale: UnoLocale): string[];
  getReservedWord(locale: UnoLocale): string[];
}

/** What the user chose under Tools > Options. Empty text leaves the choice to the locale. */
interface Choices {
  readonly tag: string;
  /** Such as `EUR-de-DE`. */
  readonly currency: string;
  readonly datePatterns: string;
  readonly twoDigitYearStart: number;
}

/** From com.sun.star.i18n.NumberFormatIndex and reservedWords. */
const FORMAT = { general: 0, currency: 13 };
const WORD = { true: 0, false: 1, quarters: 2, shortQuarters: 8 };

/** Asking takes a millisecond, and a change in the options should count without a restart. */
const MILLISECONDS_TO_KEEP = 1000;
let kept: { locale: Locale; key: string; until: number } | undefined;

/** The locale in which Calc's own functions read and write numbers: the office's setting, for every document. */
export function officeLocale(office: Office): Locale {
  if (!kept || performance.now() > kept.until) {
    const choices = readChoices(office);
    const key = JSON.stringify(choices);
    const locale = kept?.key === key ? kept.locale : readLocale(createService(office, "i18n.LocaleData2"), choices);
    kept = { locale, key, until: performance.now() + MILLISECONDS_TO_KEEP };
  }
  return kept.locale;
}

function readChoices(office: Office): Choices {
  const chosen = (name: string): string => (readSetting(office, "/org.openoffice.Setup/L10N", name) ?? "") as string;
  const ofSystem = (): string => readSetting(office, "/org.openoffice.System/L10N", "Locale") as string;
  return {
    tag: chosen("ooSetupSystemLocale") || ofSystem() || "en-US",
    currency: chosen("ooSetupCurrency"),
    datePatterns: chosen("DateAcceptancePatterns"),
    twoDigitYearStart: (readSetting(office, "/org.openoffice.Office.Common/DateFormat", "TwoDigitYear") ??
      US_ENGLISH.twoDigitYearStart) as number,
  };
}

function readLocale(data: LocaleData, choices: Choices): Locale {
  const locale = toUnoLocale(choices.tag);
  const { decimalSeparator, thousandSeparator, timeSeparator, timeAM, timePM } = data.getLocaleItem(locale);
  const calendars = data.getAllCalendars2(locale);
  const calendar = calendars.find(({ Name }) => Name === "gregorian") ?? calendars[0];
  const words = data.getReservedWord(locale);
  const fourWords = (start: number): string[] => words.slice(start, start + 4);
  return {
    tag: choices.tag,
    decimalSeparator,
    groupSeparator: thousandSeparator,
    groupSize: /-(IN|BT)$/.test(choices.tag) ? 2 : 3,
    ...readCurrency(data, choices),
    datePatterns: choices.datePatterns ? choices.datePatterns.split(";") : data.getDateAcceptancePatterns(locale),
    twoDigitYearStart: choices.twoDigitYearStart,
    timeSeparator,
    amPm: [timeAM, timePM],
    logicalNames: [words[WORD.false].toUpperCase(), words[WORD.true].toUpperCase()],
    months: namesOf(calendar.Months),
    monthsInDates: namesOf(calendar.GenitiveMonths),
    weekdays: namesOf(calendar.Days),
    quarters: { full: fourWords(WORD.quarters), short: fourWords(WORD.shortQuarters) },
    firstWeekday: (calendar.Days.findIndex(({ ID }) => ID === calendar.StartOfWeek) + 6) % 7,
    firstWeekHolds: calendar.MinimumNumberOfDaysForFirstWeek < 4 ? "January 1" : "January 4",
    generalFormat: formatCodeOf(data, locale, FORMAT.general) ?? "General",
  };
}

function namesOf(items: CalendarItems): Names {
  return { full: items.map(({ FullName }) => FullName), short: items.map(({ AbbrevName }) => AbbrevName) };
}

function formatCodeOf(data: LocaleData, locale: UnoLocale, index: number): string | undefined {
  return data.getAllFormats(locale).find(({ formatIndex }) => formatIndex === index)?.formatCode;
}

/** A chosen currency is laid out as in the locale that it comes from. */
function readCurrency(data: LocaleData, choices: Choices): Pick<Locale, "currencySymbol" | "currencyLayouts"> {
  const [, code, tag = choices.tag] = /^(\w+)(?:-(.+))?$/.exec(choices.currency) ?? [];
  const home = toUnoLocale(tag);
  const currency = data
    .getAllCurrencies(home)
    .find(({ BankSymbol, Default }) => (code ? BankSymbol === code : Default));
  return {
    currencySymbol: currency?.Symbol ?? code ?? "¤",
    currencyLayouts: layoutsOf(formatCodeOf(data, home, FORMAT.currency) ?? "[$]0"),
  };
}

/** `#.##0,00 [$€-407];-#.##0,00 [$€-407]` gives `n ¤` and `-n ¤`. */
function layoutsOf(formatCode: string): [string, string] {
  const [positive, negative = `-${positive}`] = formatCode
    .replace(/\[\$[^\]]*\]/g, "¤")
    .replace(/\[[^\]]*\]|["\\]|_./g, "")
    .split(";")
    .map((section) => section.replace(/[#0](?:.*[#0])?/, "n"));
  return [positive, negative];
}

/** A tag with a script or a variant goes whole into `Variant`, under the private language `qlt`. */
function toUnoLocale(tag: string): UnoLocale {
  const [, Language = "qlt", Country = ""] = /^([a-z]{2,3})(?:-([A-Z]{2}))?$/.exec(tag) ?? [];
  return struct("lang.Locale", { Language, Country, Variant: Language === "qlt" ? tag : "" });
}
