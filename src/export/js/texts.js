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

/** @type {(text: Value, separator: string, from: number, to: number | null) => Value} */
function partOf(text, separator, from, to) {
  return text === null ? null : trim(span(text.split(separator), from, to ?? from, separator));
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

/** @type {(text: Value, characters: string, side: Value) => Value} */
function trimChars(text, characters, side) {
  if (text === null) return null;
  const all = [...text];
  let [start, end] = [0, all.length];
  while (side !== "end" && start < end && characters.includes(all[start])) start++;
  while (side !== "start" && start < end && characters.includes(all[end - 1])) end--;
  return all.slice(start, end).join("");
}

/** @type {(text: Value, old: string, replacement: string) => Value} */
function replaceText(text, old, replacement) {
  return text?.split(old).join(replacement) ?? null;
}

/** @type {(text: string, width: number, filler: string) => string} */
function padding(text, width, filler) {
  return filler.repeat(Math.max(width - [...text].length, 0));
}

/** An empty text stays empty. @type {(text: Value, width: number, filler: string) => Value} */
function padStart(text, width, filler) {
  return text && padding(text, width, filler) + text;
}

/** An empty text stays empty. @type {(text: Value, width: number, filler: string) => Value} */
function padEnd(text, width, filler) {
  return text && text + padding(text, width, filler);
}

/** @type {(text: Value, pattern: string) => Value} */
function isMatch(text, pattern) {
  return text === null ? null : String(new RegExp(pattern, "u").test(text));
}

/** A group that may be left out is never empty. @type {(text: Value, pattern: string, group: number, presence: string) => Value} */
function extract(text, pattern, group, presence) {
  if (!text) return null;
  const found = new RegExp(pattern, "u").exec(text) ?? reject(text, "does not match the pattern");
  return found[group] || (presence === "uncertain" ? null : "");
}

/** `$1` stands for a group, and `$$` for `$`. @type {(text: Value, pattern: string, replacement: string) => Value} */
function replaceMatches(text, pattern, replacement) {
  const filled = (/** @type {string[]} */ ...groups) =>
    replacement.replace(/\$(.)/g, (_, sign) => (sign === "$" ? sign : (groups[Number(sign)] ?? "")));
  return text?.replace(new RegExp(pattern, "gu"), filled) ?? null;
}
