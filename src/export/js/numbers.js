/** @typedef {{units: bigint, places: number, text: string}} Decimal units × 10^-places, and the text to blame. */

/** units × 10^exponent, if that fits in 128 bits. @type {(units: bigint, exponent: number, text: string) => bigint} */
function scaled(units, exponent, text) {
  const product = exponent > 38 ? null : units * 10n ** BigInt(Math.max(exponent, 0));
  return product !== null && BigInt.asIntN(128, product) === product ? product : tooLarge(text);
}

/** @type {(text: string) => never} */
function tooLarge(text) {
  return reject(text, "takes more than 38 digits here");
}

/** units × 10^exponent. @type {(units: bigint, exponent: number, text: string) => Decimal} */
function newDecimal(units, exponent, text) {
  const number = { units: scaled(units, exponent, text), places: Math.max(-exponent, 0), text };
  return number.places > 38 || absolute(number.units) >= 10n ** 38n ? tooLarge(text) : number;
}

/** @type {(units: bigint) => bigint} */
function absolute(units) {
  return units < 0n ? -units : units;
}

/** A blank is null. Commas may part thousands, if no decimal comma can be meant. @type {(spelling: Value) => Decimal | null} */
function readDecimal(spelling) {
  const text = trim(spelling);
  if (!text) return null;
  const isGrouped = /^[-+]?[1-9][^,.]{0,2}(,\d{3})+(\.[^,]*)?$/.test(text) && !parseNumber(text.replace(",", "."));
  const match = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([-+]?\d+))?$/.exec(isGrouped ? text.replaceAll(",", "") : text);
  const [, sign, whole, fraction = "", exponent = "0"] = match ?? reject(text, "is no number");
  return newDecimal(BigInt(sign + whole + fraction), Number(exponent) - fraction.length, text);
}

/** @type {(number: Decimal | null) => Value} */
function writeDecimal(number) {
  if (number === null) return null;
  const digits = String(absolute(number.units)).padStart(number.places + 1, "0");
  const point = digits.length - number.places;
  return (number.units < 0n ? "-" : "") + digits.slice(0, point) + (number.places > 0 ? "." : "") + digits.slice(point);
}

/** @type {(number: Decimal) => Decimal} */
function withoutTrailingZeros({ units, places, text }) {
  for (; places > 0 && units % 10n === 0n; places--) units /= 10n;
  return { units, places, text };
}

/** @type {(left: Value, right: Value, operation: (a: Decimal, b: Decimal) => Decimal) => Value} */
function calculate(left, right, operation) {
  const [a, b] = [readDecimal(left), readDecimal(right)];
  return writeDecimal(a && b && operation(a, b));
}

/** @type {(a: Decimal, b: Decimal) => Decimal} */
function decimalSum(a, b) {
  const places = Math.max(a.places, b.places);
  const units = scaled(a.units, places - a.places, a.text) + scaled(b.units, places - b.places, a.text);
  return newDecimal(units, -places, a.text);
}

/** @type {(left: Value, right: Value) => Value} */
function add(left, right) {
  return calculate(left, right, decimalSum);
}

/** @type {(left: Value, right: Value) => Value} */
function subtract(left, right) {
  return calculate(left, right, (a, b) => decimalSum(a, { ...b, units: -b.units }));
}

/** @type {(left: Value, right: Value) => Value} */
function multiply(left, right) {
  return calculate(left, right, (a, b) => newDecimal(a.units * b.units, -a.places - b.places, a.text));
}

/** Exact, with as few places as that takes. @type {(left: Value, right: Value) => Value} */
function quotient(left, right) {
  return calculate(left, right, (a, b) => {
    if (b.units === 0n) reject(a.text, "would be divided by zero");
    for (let more = 0, above = a.units; more <= 38; more++, above *= 10n) {
      if (above % b.units !== 0n) continue;
      return withoutTrailingZeros(newDecimal(above / b.units, b.places - a.places - more, a.text));
    }
    return reject(a.text, "cannot be divided exactly in 38 digits");
  });
}

/** With exactly so many places. A half goes away from zero. @type {(left: Value, right: Value, places: number) => Value} */
function divide(left, right, places) {
  return calculate(left, right, (a, b) => {
    if (b.units === 0n) reject(a.text, "would be divided by zero");
    const shift = places + b.places - a.places;
    const [above, below] = [scaled(a.units, shift, a.text), scaled(b.units, -shift, a.text)];
    const size = (2n * absolute(above) + absolute(below)) / (2n * absolute(below));
    return newDecimal(above * below < 0n ? -size : size, -places, a.text);
  });
}

/** @type {(text: Value, places: number | null) => Value} */
function round(text, places) {
  return divide(text, "1", places ?? 0);
}

/** The greatest whole number that is at most above / below. @type {(above: bigint, below: bigint) => bigint} */
function floored(above, below) {
  return above / below - BigInt(above % below < 0n);
}

/** @type {(text: Value) => Value} */
function floor(text) {
  const number = readDecimal(text);
  return number && String(floored(number.units, 10n ** BigInt(number.places)));
}

/** Null unless the text and the sum are 64-bit integers. @type {(text: Value, amount: number) => Value} */
function plus(text, amount) {
  if (text === null || !/^[-+]?\d+$/.test(text)) return null;
  const sum = BigInt(text) + BigInt(amount);
  return [BigInt(text), sum].every((number) => BigInt.asIntN(64, number) === number) ? String(sum) : null;
}

/** `4:45`, `1:04:45.5`, or ISO 8601 with days of 24 hours. @type {(spelling: Value) => Value} */
function inSeconds(spelling) {
  const text = trim(spelling);
  if (!text) return null;
  /** @type {(sign: string, whole: number, fraction: string) => Value} */
  const written = (sign, whole, fraction) =>
    writeDecimal(withoutTrailingZeros(newDecimal(BigInt(sign + whole + fraction), -fraction.length, text)));
  if (/^\d+(:0*[0-5]?\d){0,2}(\.\d+)?$/.test(text) && parseInt(text) < 2 ** 32) {
    const [clock, fraction = ""] = text.split(".");
    return written("", clock.split(":").reduce((total, part) => total * 60 + Number(part), 0), fraction);
  }
  const iso = /^([-+]?)P(?:(\d{1,6})W)?(?:(\d{1,6})D)?(?:T(?:(\d{1,8})H)?(?:(\d{1,9})M)?(?:(\d{1,9})(?:\.(\d{1,9}))?S)?)?$/;
  const match = iso.exec(text);
  if (match !== null && !/[PT]$/.test(text)) {
    const whole = [604800, 86400, 3600, 60, 1].reduce((total, unit, at) => total + unit * Number(match[at + 2] ?? 0), 0);
    return written(match[1], whole, match[7] ?? "");
  }
  const fault = "is no duration such as 4:45 or PT1H5M, without months or years";
  const mayBeOne = /^[-+]?P[\dT]/i.test(text) && !/^[-+]?P(0+Y)?0*[1-9]\d*[YM]/.test(text);
  return mayBeOne ? giveUp(text, fault) : reject(text, fault);
}
