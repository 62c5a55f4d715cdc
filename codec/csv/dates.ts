import { dayNumber, MS_PER_DAY } from "../calendar";
import { CalendarDate, DateTime, Time } from "../values";
import type { DateOrder } from "./options";

const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)(?:[ T](.+))?$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})(?:,? (.+))?$/;
const DAY_AND_NAME = /^(?<day>\d\d?)[- ](?<name>[a-z]{3,9})[- ](?<year>\d{4})(?:,? (?<clock>.+))?$/i;
const NAME_AND_DAY = /^(?<name>[a-z]{3,9}) (?<day>\d\d?),? (?<year>\d{4})(?:,? (?<clock>.+))?$/i;
const CLOCK = /^(\d\d?):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,3})0*)?)?(?: ?([ap])m)?$/i;
/** Alone, 12:30 could as well be minutes and seconds, a score or a verse. */
const SURELY_A_TIME = /:.*[:m]/i;
const MONTHS = "january february march april may june july august september october november december".split(" ");

/** The date or time that some text surely spells. With a time zone, or finer than a millisecond, it is none. */
export function parseMoment(text: string, order: DateOrder | undefined): CalendarDate | DateTime | Time | undefined {
  const iso = YEAR_FIRST.exec(text);
  // 2024.1.5 is more likely a version.
  if (iso)
    return iso[2] === "." && (iso[3] + iso[4]).length < 4 ? undefined : moment(+iso[1], +iso[3], +iso[4], iso[5]);

  const local = order && YEAR_LAST.exec(text);
  if (local) {
    const [, first, , second, year, clock] = local;
    return order === "dmy" ? moment(+year, +second, +first, clock) : moment(+year, +first, +second, clock);
  }

  const named = (DAY_AND_NAME.exec(text) ?? NAME_AND_DAY.exec(text))?.groups;
  if (named) {
    const name = named.name.toLowerCase();
    const month = 1 + MONTHS.findIndex((full) => name === full || name === full.slice(0, 3));
    return moment(+named.year, month, +named.day, named.clock);
  }

  const milliseconds = parseClock(text);
  return milliseconds !== undefined && SURELY_A_TIME.test(text) ? new Time(milliseconds / MS_PER_DAY) : undefined;
}

/** The orders in which text such as 01/02/2024 is a date. */
export function possibleOrders(text: string): DateOrder[] {
  return YEAR_LAST.test(text) ? (["dmy", "mdy"] as const).filter((order) => parseMoment(text, order)) : [];
}

function moment(year: number, month: number, day: number, clock?: string): CalendarDate | DateTime | undefined {
  const days = dayNumber(year, month, day);
  if (days === undefined) return undefined;
  if (clock === undefined) return new CalendarDate(days);
  const milliseconds = parseClock(clock);
  if (milliseconds === undefined || milliseconds >= MS_PER_DAY) return undefined;
  return new DateTime((days * MS_PER_DAY + milliseconds) / MS_PER_DAY);
}

function parseClock(text: string): number | undefined {
  const match = CLOCK.exec(text);
  if (!match) return undefined;
  const [, hourText, minutes, seconds = "0", fraction = "", half] = match;
  let hours = +hourText;
  if (half) {
    if (hours < 1 || hours > 12) return undefined;
    hours = (hours % 12) + (half.toLowerCase() === "p" ? 12 : 0);
  }
  return ((hours * 60 + +minutes) * 60 + +seconds) * 1000 + +fraction.padEnd(3, "0");
}
