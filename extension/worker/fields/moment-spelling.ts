/**
 * Patterns such as `YYYY-MM-DDThh:mm:ss.ff` and `b D, YYYY i:mm P`. There `b` is Jan, `U` is JAN and `B` is January;
 * `i` is the hour of a 12-hour clock, and `P` or `p` its half of the day.
 */

import { civilOf } from "../../../addin-functions/calendar/civil";
import { MS_PER_DAY } from "../../../codec/calendar";

const MONTHS = "January February March April May June July August September October November December".split(" ");
const PART = /YYYY|YY|MM?|DD?|hh?|ii?|mm|ss|f+|[bBUpP]/g;
const PLAUSIBLE_TEXT = /^[-\w/.:, ]+$/;

/** The patterns that the text may follow. */
export function momentPatterns(text: string, kind: "date" | "datetime" | "time"): string[] {
  if (!PLAUSIBLE_TEXT.test(text)) return [];
  const hour = /[ap]m$/i.test(text) ? "i" : "h";
  return (kind === "time" ? [""] : ["YMD", "DMY", "MDY"]).map((order) => {
    const letters = [...order, hour, ..."msf"];
    return text.replace(/\d+|[a-z]{2,}/gi, (part) => {
      if (/^[ap]m$/i.test(part)) return part.endsWith("M") ? "P" : "p";
      const letter = letters.shift() ?? "?";
      if (/\d/.test(part)) return letter.repeat(part.length);
      return part.length > 3 ? "B" : part === part.toUpperCase() ? "U" : "b";
    });
  });
}

export function spellMoment(days: number, pattern: string): string | undefined {
  const total = Math.round(days * MS_PER_DAY);
  const dayNumber = pattern.includes("D") ? Math.floor(total / MS_PER_DAY) : 0;
  const time = total - dayNumber * MS_PER_DAY;
  const { year, month, day } = civilOf(dayNumber);
  const decimals = Math.min(3, /f+/.exec(pattern)?.[0].length ?? 0);
  const finest = pattern.includes("s") ? 10 ** (3 - decimals) : 60_000;
  const hours = Math.floor(time / 3_600_000);
  const fits = year >= 0 && year <= 9999 && time >= 0 && time % finest === 0 && (hours < 24 || pattern.includes("h"));
  if (!fits) return undefined;

  const name = MONTHS[month - 1];
  const half = hours < 12 ? "am" : "pm";
  const parts: Record<string, number | string> = {
    ...{ Y: year, M: month, D: day, B: name, b: name.slice(0, 3), U: name.slice(0, 3).toUpperCase() },
    ...{ h: hours, i: hours % 12 || 12, p: half, P: half.toUpperCase() },
    ...{ m: Math.floor(time / 60_000) % 60, s: Math.floor(time / 1000) % 60 },
  };
  const fraction = String(time % 1000).padStart(3, "0");
  return pattern.replace(PART, (part) =>
    part[0] === "f"
      ? fraction.slice(0, part.length).padEnd(part.length, "0")
      : String(part === "YY" ? year % 100 : parts[part[0]]).padStart(part.length, "0"),
  );
}
