/** @type {(from: Items) => Value[]} */
function eachValue(from) {
  return listOf(from).map(value);
}

/**
 * Sorts texts by the keys beside them: numbers, then other texts, and in either direction no key last.
 * @type {(pairs: Value[][], direction: string) => Value[]}
 */
function sortedByKeys(pairs, direction) {
  const rising = (/** @type {string} */ a, /** @type {string} */ b) =>
    Number(!parseNumber(a)) - Number(!parseNumber(b)) || order(a, b);
  const sign = direction === "descending" ? -1 : 1;
  pairs.sort(([, a], [, b]) => (a && b ? sign * rising(a, b) : Number(!a) - Number(!b)));
  return pairs.map(([text]) => text);
}

/** @type {(list: Value[], separator: string) => Value} */
function joinList(list, separator) {
  const texts = list.filter((text) => text !== null);
  return texts.length > 0 ? texts.join(separator) : null;
}

/** @type {(list: Value[]) => string} */
function jsonList(list) {
  return JSON.stringify(list);
}

/** @type {(list: Value[]) => Value} */
function sumOf(list) {
  const numbers = list.map(readDecimal).filter((number) => number !== null);
  return numbers.length > 0 ? writeDecimal(numbers.reduce((total, next) => decimalSum(next, total))) : null;
}

/** The first that no other lies beyond, as it is spelled. @type {(list: Value[], direction: number) => Value} */
function extreme(list, direction) {
  /** @type {{text: string, key: string} | undefined} */
  let best;
  for (const text of list.map(trim)) {
    if (!text) continue;
    const key = (text.includes(",") && attempt(() => writeDecimal(readDecimal(text)))) || text;
    const lead = best === undefined ? 1 : direction * order(key, best.key);
    if (Number.isNaN(lead)) reject(text, "has no order with the others: only some are numbers");
    if (lead > 0) best = { text, key };
  }
  return best?.text ?? null;
}

/** @type {(list: Value[]) => Value} */
function leastOf(list) {
  return extreme(list, -1);
}

/** @type {(list: Value[]) => Value} */
function greatestOf(list) {
  return extreme(list, 1);
}
