/**
 * @typedef {object} Row
 * @property {(Value | symbol)[]} cells
 * @property {Item} [anchor] Rows are in the document order of their anchors.
 * @property {unknown[]} [identity] What tells it apart in a distinct table, if its cells do not.
 */

/** Stands for the number of its row. */
const ROW_KEY = Symbol("key");

/** @type {(rows: Iterable<Row>) => Row[]} */
function inDocumentOrder(rows) {
  return [...rows].sort((left, right) => Number(left.anchor?.id) - Number(right.anchor?.id));
}

/** @type {(rows: Iterable<Row>) => Iterable<Row>} */
function* distinct(rows) {
  const seen = new Set();
  for (const row of rows) {
    const print = JSON.stringify(row.identity ?? row.cells);
    if (!seen.has(print)) yield row;
    seen.add(print);
  }
}

/** The last of equal rows takes the place of the first. @type {(rows: Iterable<Row>) => Iterable<Row>} */
function distinctLast(rows) {
  return new Map(Array.from(rows, (row) => [JSON.stringify(row.identity ?? row.cells), row])).values();
}

/** What a reference seeks, or null if it seeks nothing. @type {(table: string, sought: Value[]) => Value[] | null} */
function reference(table, sought) {
  return sought.every((text) => text === null) ? null : [table, ...sought];
}

/** Finds the key of the first row with the given cells. @type {(rows: () => Iterable<Row>) => (sought: Value[]) => Value} */
function dictionary(rows) {
  /** @type {Map<string, string>} */
  let keys;
  /** @type {(row: Row, index: number) => [string, string]} */
  const entry = (row, index) => [JSON.stringify(row.cells), String(index + 1)];
  return (sought) => {
    keys ??= new Map(Array.from(rows(), entry).reverse());
    return sought.every((text) => text === null) ? null : (keys.get(JSON.stringify(sought)) ?? null);
  };
}

/** In a column that is not text, a blank is null. @type {(text: Value) => Value} */
function unlessBlank(text) {
  return trim(text) ? text : null;
}

/** One spelling for all texts that are the same number. @type {(text: Value) => Value} */
function asNumber(text) {
  const number = parseNumber(trim(text) ?? "");
  return number ? `${number.sign} ${number.digits} ${number.magnitude}` : unlessBlank(text);
}

/** @type {(text: Value) => Value} */
function asFloat(text) {
  const spelling = trim(text)?.replace(/inf(inity)?$/i, "Infinity");
  return !spelling ? null : Object.is(Number(spelling), -0) ? "-0" : String(Number(spelling));
}

/** @type {(text: Value) => Value} */
function asBoolean(text) {
  const word = trim(text);
  return word ? String(/^(true|1|t|yes|y|on)$/i.test(word)) : null;
}

/** @type {(text: Value) => Value} */
function asUuid(text) {
  return trim(text)?.toLowerCase().replace(/^urn:uuid:|[-{}]/g, "") || null;
}

/** Takes only the ISO spellings, in UTC. @type {(text: Value) => Value} */
function asMoment(text) {
  const spelling = trim(text);
  if (!spelling) return null;
  const match = /^(\d{4}-\d\d-\d\d)?(?:(?:^|[T ])(\d\d:\d\d)(:\d\d)?(?:\.(\d*?)0*)?Z?)?$/.exec(spelling);
  if (match === null) {
    throw new InputError(`${JSON.stringify(text)} is compared as a date or time, and is not ISO 8601 in UTC`);
  }
  const [, date = "", time = "00:00", seconds = ":00", fraction = ""] = match;
  return `${date} ${time}${seconds}.${fraction}`;
}

/** @type {(fields: string[]) => string} */
function csvLine(fields) {
  const quote = (/** @type {string} */ field) =>
    /[",\n\r]/.test(field) ? `"${field.replaceAll('"', '""')}"` : field;
  return `${fields.map(quote).join(",") || '""'}\n`;
}

/** UTF-8, or UTF-16 as its byte order mark or its zero bytes show. @type {(bytes: Uint8Array) => string} */
function decode(bytes) {
  const [isLittle, isBig] = [bytes[0] === 0xff || bytes[1] === 0, bytes[0] === 0xfe || bytes[0] === 0];
  const encoding = isLittle ? "utf-16le" : isBig ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

/** Prints the table for the file that the command line names. @type {(header: string[], rows: () => Iterable<Row>) => Promise<void>} */
async function main(header, rows) {
  const { readFileSync } = await import("node:fs");
  const [input, ...others] = process.argv.slice(2);
  if (input === undefined || others.length > 0) {
    process.stderr.write("usage: node FILE INPUT\n");
    process.exitCode = 2;
    return;
  }
  process.stdout.on("error", (error) => {
    if (!("code" in error) || error.code !== "EPIPE") throw error;
  });
  try {
    ROOT = parseJson(decode(readFileSync(input === "-" ? 0 : input)), null);
    let text = csvLine(header);
    let key = 0;
    for (const { cells } of rows()) {
      key++;
      text += csvLine(cells.map((cell) => (typeof cell === "symbol" ? String(key) : (cell ?? ""))));
      if (text.length < 65536) continue;
      process.stdout.write(text);
      text = "";
    }
    process.stdout.write(text);
  } catch (error) {
    if (!(error instanceof InputError || (error instanceof Error && "code" in error))) throw error;
    process.stderr.write(`error: ${input}: ${error.message}\n`);
    process.exitCode = 1;
  }
}
