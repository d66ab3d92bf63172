/** The first that is not empty. One that may fail is a function. @type {(options: (Value | (() => Value))[]) => Value} */
function coalesce(options) {
  let found = null;
  for (const option of options) {
    found = (typeof option === "function" ? option() : option) ?? found;
    if (found) break;
  }
  return found;
}

/** Null where sawmill would reject the record. @type {(compute: () => Value) => Value} */
function attempt(compute) {
  try {
    return compute();
  } catch (error) {
    if (error instanceof BadRecord) return null;
    throw error;
  }
}

/** @type {(pairs: [string, Value][]) => Map<Value, Value>} */
function codeTable(pairs) {
  return new Map(pairs);
}

/** The default, if there is one, is in brackets. @type {(code: Value, codes: Map<Value, Value>, otherwise: Value[]) => Value} */
function mapCode(code, codes, otherwise) {
  if (codes.has(code)) return codes.get(code) ?? null;
  if (otherwise.length > 0) return otherwise[0];
  return code ? reject(code, "is not among the codes") : null;
}

/** @type {(text: Value, placeholders: Value[]) => Value} */
function nullIf(text, placeholders) {
  return placeholders.includes(text) ? null : text;
}
