/** @typedef {{date: string, clock: string, fraction: string, offset: number | null}} Moment The offset is in minutes. */

/** @type {(number: number | string, width: number) => string} */
function zeroFilled(number, width) {
  return String(number).padStart(width, "0");
}

/** Whether YYYY-MM-DD is a day in the years 1 to 9999. @type {(date: string) => boolean} */
function isDate(date) {
  return /^(?!0000)\d{4}-\d\d-\d\d$/.test(date) && new Date(date).toJSON()?.slice(0, 10) === date;
}

/** From the parts of an ISO 8601 text, if they are possible. @type {(text: string, parts: string[]) => Moment} */
function newMoment(text, [date, clock, digits, zone]) {
  const fraction = digits.replace(/0+$/, "");
  const [hours, minutes] = [Number(zone.slice(1, 3)), Number(zone.slice(3).replace(":", ""))];
  const isTime = /^([01]\d|2[0-3]):[0-5]\d:[0-5]\d$/.test(clock) && fraction.length <= 9 && hours < 16 && minutes < 60;
  if (!isDate(date) || !isTime) reject(text, "is an impossible date or time");
  return { date, clock, fraction, offset: zone === "" ? null : (zone[0] === "-" ? -1 : 1) * (hours * 60 + minutes) };
}

/** Reads ISO 8601. A blank is null. @type {(spelling: Value, write: (moment: Moment, text: string) => string) => Value} */
function withMoment(spelling, write) {
  const text = trim(spelling);
  if (!text) return null;
  const match = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,](\d+))?)? ?(Z|[-+]\d\d(?::?\d\d)?)?)?$/.exec(text);
  if (match === null) {
    const mayBeOne = /\d{4}/.test(text) && !/^(\d{4,7}|\d{9,}|\d{4}-\d\d)$/.test(text);
    return mayBeOne ? giveUp(text, "is not ISO 8601") : reject(text, "is no date");
  }
  const [, date, minute = "00:00", second = ":00", digits = "", zone = ""] = match;
  return write(newMoment(text, [date, minute + second, digits, zone]), text);
}

/** With its point, unless it is zero. @type {(digits: string) => string} */
function writeFraction(digits) {
  return `.${digits}`.replace(/\.?0*$/, "");
}

/** @type {(offset: number, colon: string) => string} */
function writeOffset(offset, colon) {
  const minutes = Math.abs(offset);
  return (offset < 0 ? "-" : "+") + zeroFilled(Math.trunc(minutes / 60), 2) + colon + zeroFilled(minutes % 60, 2);
}

/** @type {(moment: Moment) => string} */
function writeMoment({ date, clock, fraction, offset }) {
  const zone = offset === null ? "" : offset === 0 ? "Z" : writeOffset(offset, ":");
  return `${date}T${clock}${writeFraction(fraction)}${zone}`;
}

/** The time in UTC, so many seconds after 1970. @type {(count: number, fraction: string, text: string) => string} */
function writeInstant(count, fraction, text) {
  if (count < -62135596800 || count > 253402207200) reject(text, "is no time in the years 1 to 9999");
  return `${new Date(count * 1000).toISOString().slice(0, 19)}${writeFraction(fraction)}Z`;
}

/** @type {(text: Value, unit: Value) => Value} */
function fromUnix(text, unit) {
  const count = readDecimal(text);
  if (count === null) return null;
  const above = count.units * 1000n ** BigInt(["ns", "us", "ms", "s"].indexOf(unit ?? "s"));
  const below = 10n ** BigInt(count.places);
  if (above % below !== 0n) reject(count.text, "is finer than a nanosecond");
  const whole = floored(above / below, 10n ** 9n);
  return writeInstant(Number(whole), zeroFilled(String(above / below - whole * 10n ** 9n), 9), count.text);
}

/** @type {(text: Value) => Value} */
function dateOf(text) {
  return withMoment(text, ({ date }) => date);
}

/** @type {(text: Value) => Value} */
function timeOf(text) {
  return withMoment(text, ({ clock, fraction }) => clock + writeFraction(fraction));
}

/** @type {(spelling: Value) => Value} */
function inUtc(spelling) {
  return withMoment(spelling, ({ date, clock, fraction, offset }, text) =>
    writeInstant(Date.parse(`${date}T${clock}Z`) / 1000 - (offset ?? 0) * 60, fraction, text),
  );
}

/** Cut to a day or more, it is a date. @type {(text: Value, precision: string) => Value} */
function truncateTime(text, precision) {
  const level = ["year", "month", "day", "hour", "minute", "s", "ms", "us"].indexOf(precision);
  return withMoment(text, (moment) => {
    const kept = 4 + 3 * Math.min(level, 5);
    const cut = `${moment.date} ${moment.clock}`.slice(0, kept) + "0000-01-01 00:00:00".slice(kept);
    const fraction = moment.fraction.slice(0, 3 * Math.max(level - 5, 0));
    return level <= 2 ? cut.slice(0, 10) : writeMoment({ ...moment, clock: cut.slice(11), fraction });
  });
}

/** @type {string[]} */
const MONTHS = "January February March April May June July August September October November December".split(" ");

/** From 1, for a name or its first three letters or more; else NaN. @type {(name: string) => number} */
function monthNumber(name) {
  const start = /^([A-Za-z]{3,})\.*$/.exec(name)?.[1].toLowerCase() ?? "?";
  return MONTHS.findIndex((month) => month.toLowerCase().startsWith(start)) + 1 || NaN;
}

/** ISO 8601, as far as the parts are known. A blank or 0 is not known. @type {(...parts: Value[]) => Value} */
function makeDate(...parts) {
  const [year, month, day] = parts.map((part, place) => {
    const text = trim(part) ?? "";
    return /^\d*$/.test(text) ? Number(text) : place === 1 ? monthNumber(text) : NaN;
  });
  if (year === 0 && month === 0 && day === 0) return null;
  const date = [zeroFilled(year, 4), ...[month, day].map((part) => zeroFilled(Math.max(part, 1), 2))].join("-");
  if (!isDate(date) || (month === 0 && day > 0)) {
    reject(parts.join("-").replace(/-+$/, ""), "is no date, or an impossible one");
  }
  return date.slice(0, day > 0 ? 10 : month > 0 ? 7 : 4);
}

/** `1998`, `1998-03`, `1998-03-00`, also with `/` or `.`, and `19980300`. @type {(spelling: Value) => Value} */
function partialDate(spelling) {
  const text = trim(spelling);
  if (!text) return null;
  const match = /^(\d{4})(\d\d)(\d\d)$/.exec(text) ?? /^([^-/.]{4})(?:[-/.]([^-/.]*)(?:[-/.](.*))?)?$/s.exec(text);
  const [, year, month = "", day = ""] = match ?? reject(text, "is no date that starts with its year");
  return makeDate(year, month, day);
}

/** @type {(text: Value) => Value} */
function firstDay(text) {
  return partialDate(text)?.concat("-01-01").slice(0, 10) ?? null;
}
