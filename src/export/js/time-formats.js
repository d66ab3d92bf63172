/** @type {(date: string) => string} */
function weekdayOf(date) {
  return "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ")[new Date(date).getUTCDay()];
}

/** @type {(text: Value, format: string) => Value} */
function formatTime(text, format) {
  return withMoment(text, ({ date, clock, fraction, offset }) => {
    const [[Y, m, d], [H, M, S]] = [date.split("-"), clock.split(":")];
    const [B, A] = [MONTHS[Number(m) - 1], weekdayOf(date)];
    /** @type {Record<string, string>} */
    const fields = {
      ...{ Y, y: Y.slice(2), m, B, b: B.slice(0, 3), d, A, a: A.slice(0, 3) },
      ...{ H, I: zeroFilled(Number(H) % 12 || 12, 2), p: Number(H) < 12 ? "AM" : "PM", M, S, ".f": writeFraction(fraction) },
      ...{ z: writeOffset(offset ?? 0, ""), ":z": writeOffset(offset ?? 0, ":"), "%": "%" },
    };
    return format.replace(/%(-?)([:.]?.)/g, (_, isBare, name) => (isBare ? String(Number(fields[name])) : fields[name]));
  });
}

/** The text of each directive, or null if the text is not exactly in the format. @type {(text: string, format: string) => Record<string, string> | null} */
function timeFields(text, format) {
  /** @type {Record<string, RegExp>} */
  const spellings = {
    ...{ Y: /^\d{4}/, y: /^\d\d/, b: /^[a-z]{3}/i, B: /^[a-z]+/i, a: /^[a-z]{3}/i, A: /^[a-z]+/i, p: /^[ap]m/i },
    ...{ ".f": /^(\.\d{1,9})?/, z: /^[-+]\d{4}(?!\d)/, ":z": /^[-+]\d\d:\d\d(?!:)/ },
  };
  /** @type {Record<string, string>} */
  const fields = {};
  for (const [token, name] of format.matchAll(/%-?([:.]?[^%])|%%|./gsu)) {
    const found = name ? (spellings[name] ?? /^\d\d?/).exec(text)?.[0] : token.replace("%%", "%");
    if (found === undefined || !text.startsWith(found) || name in fields) return null;
    if (name) fields[name] = found;
    text = text.slice(found.length);
  }
  return text === "" ? fields : null;
}

/** A date, a time of day, both, or a year with or without its month. @type {(spelling: Value, format: string) => Value} */
function parseTime(spelling, format) {
  const text = trim(spelling);
  if (!text) return null;
  const fault = "does not have the format";
  if (!/\d/.test(text)) reject(text, fault);
  const fields = timeFields(text, format) ?? giveUp(text, fault);
  const shape = "Y y m b B d a A H I p M S .f z :z".split(" ").filter((name) => name in fields).join("");
  const isWhole = /^[Yy][mbB]d[aA]?((H|Ip)(M(S(\.f)?)?)?)?(:?z)?$|^[Yy][mbB]?$|^(H|Ip)(M(S(\.f)?)?)?$/.test(shape);
  const { Y, y, m = "1", b, B, d = "1", a, A, H = "0", I, p, M = "0", S = "0" } = fields;
  const zone = fields.z ?? fields[":z"] ?? "";
  if (!isWhole || S === "60" || Number(zone.slice(1, 3)) > 15) giveUp(text, fault);
  const month = (b ?? B) ? monthNumber(b ?? B) : m;
  if (B && B.length !== MONTHS[Number(month) - 1]?.length) giveUp(text, fault);
  if (I && !/^(0?[1-9]|1[0-2])$/.test(I)) reject(text, fault);
  const year = Y ?? (y ? (Number(y) < 69 ? "20" : "19") + y : "2000");
  const hour = I ? (Number(I) % 12) + (/p/i.test(p) ? 12 : 0) : H;
  const date = `${year}-${zeroFilled(month, 2)}-${zeroFilled(d, 2)}`;
  const clock = [hour, M, S].map((part) => zeroFilled(part, 2)).join(":");
  const moment = newMoment(text, [date, clock, fields[".f"]?.slice(1) ?? "", zone]);
  if ((a ?? A) && (a ?? A).toLowerCase() !== weekdayOf(date).slice(0, a?.length).toLowerCase()) giveUp(text, fault);
  if (!/^[Yy]/.test(shape)) return clock + writeFraction(moment.fraction);
  return /[HIz]/.test(shape) ? writeMoment(moment) : date.slice(0, 1 + 3 * Math.min(shape.length, 3));
}
