/** @typedef {Value | string[]} Operands What stands on one side of a comparison. */

/** @type {(item: Item) => boolean} */
function isNull({ kind, text }) {
  return kind === "string" || kind === "literal" ? NULLS.includes(text) : kind === "null" || kind === "[]";
}

/** The value of the first item. That of an object or array is its JSON text. @type {(from: Items) => Value} */
function value(from) {
  const item = firstOf(from);
  if (item === undefined || item.kind === "document" || isNull(item)) return null;
  return item.kind === "object" || item.kind === "array" ? writeJson(item, false) : item.text;
}

/** @type {(from: Items) => string[]} */
function valuesOf(from) {
  return listOf(from).map(value).filter((text) => text !== null);
}

/** @type {(from: Items) => Value} */
function nameOf(from) {
  return firstOf(from)?.name ?? null;
}

/** @type {(from: Items) => Value} */
function identityOf(from) {
  return firstOf(from)?.id.toString() ?? null;
}

/** @type {(from: Items) => string} */
function countOf(from) {
  return String(listOf(from).length);
}

/** @type {(from: Items, separator: string) => Value} */
function joinValues(from, separator) {
  const texts = valuesOf(from);
  return texts.length > 0 ? texts.join(separator) : null;
}

/** From 1, among the siblings with these names, or else with its own. @type {(from: Items, names?: string[]) => Value} */
function positionOf(from, names) {
  const item = firstOf(from);
  if (item === undefined || item.owner === null) return null;
  if (item.kind === "piece") return String(item.index + 1);
  const all = item.owner.items;
  const positions = remember(item.owner, `position ${JSON.stringify(names)}`, () => {
    const counts = new Map();
    return all.map((sibling) => {
      const group = names === undefined ? sibling.name : null;
      const next = (counts.get(group) ?? 0) + 1;
      if (accepts(sibling, names ?? [group])) counts.set(group, next);
      return next;
    });
  });
  return String(positions[item.index]);
}

/** @type {(from: Items) => Value} */
function ownText(from) {
  return firstOf(from)?.kind === "piece" ? null : value(from);
}

/** @type {(from: Items, style: string) => Value} */
function json(from, style) {
  const item = firstOf(from);
  if (item === undefined || (item.kind !== "[]" && ownText(item) === null)) return null;
  return writeJson(item, style === "spaced");
}

/** The member that an item starts: the whole array, if it is one. @type {(from: Items, style: string) => Value} */
function memberJson(from, style) {
  const item = firstOf(from);
  return item?.rank ? writeArray(memberValues(item), style === "spaced") : json(item, style);
}

/** The start of the first member with one of the names. @type {(from: Items, names: Value[]) => Items} */
function member(from, names) {
  const owner = firstOf(from);
  const find = () => owner?.items.find(({ name }) => names.includes(name));
  return owner && owner.items.length > 64 ? remember(owner, `member ${JSON.stringify(names)}`, find) : find();
}

/** The first that is not empty. @type {(options: Value[]) => Value} */
function coalesce(options) {
  return options.find((text) => text) ?? (options.includes("") ? "" : null);
}

/** A constant is in brackets. One between fields needs text on both sides. @type {(parts: (Value | [string])[]) => Value} */
function concat(parts) {
  let [result, pending, suffix] = ["", "", ""];
  let isAfterText = true;
  for (const part of parts) {
    if (Array.isArray(part)) {
      suffix += part[0];
      if (isAfterText) pending += part[0];
      continue;
    }
    [suffix, isAfterText] = ["", Boolean(part)];
    if (part) [result, pending] = [result + pending + part, ""];
  }
  if (result === "" && !parts.every(Array.isArray)) return null;
  return isAfterText ? result + suffix : result;
}

/** Only ASCII white space is trimmed. @type {(text: Value) => Value} */
function trim(text) {
  if (text === null) return null;
  let [start, end] = [0, text.length];
  while (start < end && " \t\n\f\r".includes(text[start])) start++;
  while (start < end && " \t\n\f\r".includes(text[end - 1])) end--;
  return text.slice(start, end);
}

/** Counts from 1, or from -1 at the end. @type {(parts: string[], from: number, to: number, separator: string) => Value} */
function span(parts, from, to, separator) {
  const [start, end] = [from, to].map((at) => (at < 0 ? parts.length + at + 1 : at));
  const kept = parts.slice(Math.max(start - 1, 0), Math.max(end, 0));
  return kept.length > 0 ? kept.join(separator) : null;
}

/** @type {(text: Value, separator: string, from: number, to: number) => Value} */
function partOf(text, separator, from, to) {
  return text === null ? null : trim(span(text.split(separator), from, to, separator));
}

/** @type {(text: Value, from: number, to: number) => Value} */
function substring(text, from, to) {
  return span([...(text ?? "")], from, to, "");
}

/** @type {(text: Value, prefix: string) => Value} */
function withoutPrefix(text, prefix) {
  return text?.startsWith(prefix) ? text.slice(prefix.length) : text;
}

/** @type {(text: Value, suffix: string) => Value} */
function withoutSuffix(text, suffix) {
  return text?.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text;
}

/** @type {(text: Value) => Value} */
function lower(text) {
  return text?.toLowerCase() ?? null;
}

/** @type {(text: Value) => Value} */
function upper(text) {
  return text?.toUpperCase() ?? null;
}

/** Null unless the text and the sum are 64-bit integers. @type {(text: Value, amount: string) => Value} */
function plus(text, amount) {
  if (text === null || !/^[-+]?\d+$/.test(text)) return null;
  const sum = BigInt(text) + BigInt(amount);
  return [BigInt(text), sum].every((number) => BigInt.asIntN(64, number) === number) ? String(sum) : null;
}

/** @type {(side: Operands) => string[]} */
function operands(side) {
  return Array.isArray(side) ? side : side === null ? [] : [side];
}

/** @type {(from: Items) => boolean} */
function exists(from) {
  return listOf(from).some((item) => !isNull(item));
}

/** @type {(left: Items, right: Items) => boolean} */
function isSame(left, right) {
  return identityOf(left) !== null && identityOf(left) === identityOf(right);
}

/** @type {(left: Operands, right: Operands) => boolean} */
function isEqual(left, right) {
  return operands(left).some((text) => operands(right).includes(text));
}

/** A test for values that are the same for all rows. @type {(compute: () => string[]) => (side: Operands) => boolean} */
function setOf(compute) {
  /** @type {Set<string>} */
  let known;
  return (side) => operands(side).some((text) => (known ??= new Set(compute())).has(text));
}

/** @type {(left: Operands, how: string, right: Operands) => boolean} */
function hasText(left, how, right) {
  const method = how === "starts with" ? "startsWith" : how === "ends with" ? "endsWith" : "includes";
  return operands(left).some((text) => operands(right).some((part) => text[method](part)));
}

/** A number of any size as sign × 0.digits × 10^magnitude. @type {(text: string) => {sign: number, digits: string, magnitude: number} | null} */
function parseNumber(text) {
  const match = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([-+]?\d+))?$/.exec(text);
  if (match === null) return null;
  const [, minus, whole, fraction = "", exponent = "0"] = match;
  if ((Number(exponent) | 0) !== Number(exponent)) return null;
  const digits = (whole + fraction).replace(/^0+/, "");
  if (digits === "") return { sign: 0, digits, magnitude: 0 };
  const magnitude = digits.length - fraction.length + Number(exponent);
  return { sign: minus === "-" ? -1 : 1, digits: digits.replace(/0+$/, ""), magnitude };
}

/** Numbers by value and other texts by code point. A number and a text have no order. @type {(left: string, right: string) => number} */
function order(left, right) {
  const byCodePoint = (/** @type {string} */ a, /** @type {string} */ b) =>
    Buffer.compare(Buffer.from(a), Buffer.from(b));
  const [a, b] = [parseNumber(left), parseNumber(right)];
  if (a && b) return a.sign - b.sign || a.sign * (a.magnitude - b.magnitude || byCodePoint(a.digits, b.digits));
  return a || b || !left || !right ? NaN : byCodePoint(left, right);
}

/** @type {(left: Operands, how: string, right: Operands) => boolean} */
function isOrdered(left, how, right) {
  const holds = (/** @type {number} */ sign) =>
    sign === 0 ? how.endsWith("=") : how.startsWith("<") ? sign < 0 : sign > 0;
  return operands(left).some((a) => operands(right).some((b) => holds(order(a, b))));
}
