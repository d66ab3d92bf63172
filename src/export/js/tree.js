/**
 * A JSON value, or a piece of the text of one. An array under a key is no item: its items are
 * children that all have the key as their name.
 * @typedef {object} Item
 * @property {number | string} id For a value of the input, its place in document order.
 * @property {"document" | "object" | "array" | "string" | "literal" | "null" | "[]" | "piece"} kind
 * @property {string | null} name
 * @property {string} text
 * @property {Item | null} owner
 * @property {Item[]} items
 * @property {number} index Its place among the items of its owner, or among the pieces.
 * @property {number} rank Its place in an array under a key, from 1; 1 in any other array; else 0.
 * @property {number} [offset] Where a piece starts.
 * @property {Map<string, any>} [memo]
 */

/** @typedef {Item | Item[] | undefined} Items */

/** @typedef {string | null} Value */

/** The items of all values that have none. @type {Item[]} */
const NO_ITEMS = [];

/** How many values have been read. */
let itemCount = 0;

/** @type {(kind: Item["kind"], owner: Item | null, name: Value, rank: number, text?: string) => Item} */
function newItem(kind, owner, name, rank, text = "") {
  const items = kind === "document" || kind === "object" || kind === "array" ? [] : NO_ITEMS;
  const item = { id: itemCount++, kind, name, text, owner, items, index: 0, rank };
  if (owner !== null && kind !== "document") item.index = owner.items.push(item) - 1;
  return item;
}

/** The input. @type {Item} */
let ROOT;

/** A fault of the input, as against one of this program. */
class InputError extends Error {}

/** A value for which sawmill rejects its record. Only this is caught by `try`. */
class BadRecord extends InputError {}

/** @type {(text: string, reason: string) => never} */
function reject(text, reason) {
  throw new BadRecord(`${JSON.stringify(text)} ${reason}`);
}

/** Stops at a text that sawmill may read, and this code cannot. @type {(text: string, reason: string) => never} */
function giveUp(text, reason) {
  throw new InputError(`${JSON.stringify(text)} ${reason}, and only sawmill can tell what it means`);
}

/**
 * Reads JSON. Unlike JSON.parse it keeps numbers as spelled, keys in order, and repeated keys.
 * With a host, the text is that of a string, and holds one object or array.
 * @type {(source: string, host: Item | null) => Item}
 */
function parseJson(source, host) {
  const LITERAL = /true|false|NaN|-?Infinity|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y;
  let at = 0;
  /** @type {(problem: string) => never} */
  function fail(problem) {
    const line = source.slice(0, at).split("\n").length;
    throw new InputError(`line ${line}: ${at < source.length ? problem : "the text is cut off"}`);
  }
  const peek = () => {
    while (at < source.length && " \n\r\t".includes(source[at])) at++;
    return source[at];
  };
  /** @type {(close: string, depth: number, each: (count: number) => void) => number} */
  const readList = (close, depth, each) => {
    if (depth > 512) fail("the nesting is more than 512 levels deep");
    let count = 0;
    for (at++; peek() !== close; each(++count)) {
      if (count > 0 && source[at++] !== ",") fail(`malformed JSON: expected , or ${close}`);
    }
    at++;
    return count;
  };
  const readString = () => {
    if (peek() !== '"') fail("malformed JSON: expected a string");
    const start = at;
    let isPlain = true;
    for (at++; source[at] !== '"'; at++) {
      if (!(source.charCodeAt(at) >= 32)) fail("malformed JSON: a control character in a string");
      if (source[at] === "\\") [isPlain, at] = [false, at + 1];
    }
    if (isPlain) return source.slice(start + 1, at++);
    try {
      const text = JSON.parse(source.slice(start, ++at));
      if (text.isWellFormed()) return text;
    } catch {
      // Reported below, with its line.
    }
    return fail("malformed JSON: a bad escape in a string");
  };
  /** @type {(owner: Item, name: Value, depth: number) => number} */
  const readItems = (owner, name, depth) =>
    readList("]", depth, (rank) => readValue(owner, name, name === null ? 1 : rank, depth));
  /** @type {(object: Item, depth: number) => void} */
  const readMember = (object, depth) => {
    const name = readString();
    if (peek() !== ":") fail("malformed JSON: expected :");
    at++;
    if (peek() !== "[") readValue(object, name, 0, depth);
    else if (readItems(object, name, depth + 1) === 0) newItem("[]", object, name, 0);
  };
  /** @type {(owner: Item, name: Value, rank: number, depth: number) => void} */
  const readValue = (owner, name, rank, depth) => {
    const start = peek();
    if (start === '"') {
      newItem("string", owner, name, rank, readString());
    } else if (start === "{") {
      const object = newItem("object", owner, name, rank);
      readList("}", depth + 1, () => readMember(object, depth + 1));
    } else if (start === "[") {
      readItems(newItem("array", owner, name, rank), null, depth + 1);
    } else if (source.startsWith("null", at)) {
      newItem("null", owner, name, rank);
      at += 4;
    } else {
      LITERAL.lastIndex = at;
      const spelling = LITERAL.exec(source)?.[0] ?? fail("malformed JSON: expected a value");
      at += newItem("literal", owner, name, rank, spelling).text.length;
      if (/\d/.test(source[at] ?? "")) fail("malformed JSON: a number starts with 0");
    }
  };
  const top = newItem("document", host, null, 0);
  if (host !== null) {
    if (peek() === "[") readItems(top, null, 1);
    else readValue(top, null, 0, 0);
    if (peek() !== undefined) fail("malformed JSON: text after the value");
    return top;
  }
  while (peek() !== undefined) {
    // Files that were joined may have a byte order mark between their values.
    if (peek() === "\ufeff") at++;
    else readValue(top, null, 0, 0);
  }
  // An array is a list of records if it is the whole input, or else if it is a page of objects.
  const records = top.items.flatMap((item) => {
    const isPage = (item.items[0]?.kind ?? "object") === "object";
    return item.kind === "array" && (isPage || top.items.length === 1) ? item.items : [item];
  });
  top.items = records.map((item, index) => Object.assign(item, { owner: top, index, rank: 0 }));
  return top;
}

/** @type {(item: Item, isSpaced: boolean) => string} */
function writeJson(item, isSpaced) {
  if (item.kind === "string") return JSON.stringify(item.text);
  if (item.kind === "literal") return item.text;
  if (item.kind === "array") return writeArray(item.items, isSpaced);
  if (item.kind !== "object") return item.kind;
  const [comma, colon] = isSpaced ? [", ", ": "] : [",", ":"];
  const members = memberStarts(item).map((start) => {
    const text = start.rank > 0 ? writeArray(memberValues(start), isSpaced) : writeJson(start, isSpaced);
    return JSON.stringify(start.name) + colon + text;
  });
  return `{${members.join(comma)}}`;
}

/** @type {(items: Item[], isSpaced: boolean) => string} */
function writeArray(items, isSpaced) {
  return `[${items.map((item) => writeJson(item, isSpaced)).join(isSpaced ? ", " : ",")}]`;
}
