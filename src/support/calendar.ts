const DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

/** Gives 0 for a month that does not exist. */
export function daysInMonth(year: number, month: number): number {
  const isLeapYear = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return month === 2 && isLeapYear ? 29 : (DAYS[month - 1] ?? 0);
}

export const DAY = 86_400_000;

function twoDigits(number: number): string {
  return number < 10 ? `0${number}` : `${number}`;
}

/** What `toISOString` gives for the years 0 to 9999, several times sooner. */
export function isoText(time: number): string {
  const date = new Date(time);
  const sinceMidnight = time - Math.floor(time / DAY) * DAY;
  const seconds = Math.floor(sinceMidnight / 1000);
  const day = `${`${date.getUTCFullYear()}`.padStart(4, "0")}-${twoDigits(date.getUTCMonth() + 1)}-${twoDigits(date.getUTCDate())}`;
  const clock = `${twoDigits(Math.floor(seconds / 3600))}:${twoDigits(Math.floor(seconds / 60) % 60)}:${twoDigits(seconds % 60)}`;
  return `${day}T${clock}.${`${sinceMidnight % 1000}`.padStart(3, "0")}Z`;
}

/** The time on the wall with no offset, as `2026-05-09T14:30:00.000`. Empty past the range of `Date`. */
export function wallText(time: number, offset: number): string {
  return new Date(time + offset).toJSON()?.slice(0, -1) ?? "";
}
