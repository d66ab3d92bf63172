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

/** JSON text is never trimmed. @type {(from: Items) => Value} */
function untrimmed(from) {
  return ownText(from);
}

/** JSON has no markup. @type {(from: Items) => Value} */
const outerXml = () => null;

/** @type {(from: Items) => Value} */
const innerXml = outerXml;

/** As the command line gives it. @type {(from: Items) => Value} */
function filePath(from) {
  if (firstOf(from) === undefined) return null;
  return process.argv[2] === "-" ? "standard input" : process.argv[2];
}

/** @type {(from: Items) => Value} */
function fileName(from) {
  return filePath(from)?.split(process.platform === "win32" ? /[/\\]/ : "/").pop() ?? null;
}

/** Without the endings of a packing, and then without one more. @type {(from: Items) => Value} */
function fileStem(from) {
  const unpacked = fileName(from)?.replace(/(.)(\.(gz|gzip|bz2|xz|zst|zstd))+$/is, "$1");
  return unpacked?.replace(/(.)\.[^.]*$/s, "$1") ?? null;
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
