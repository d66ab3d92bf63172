/** @typedef {(item: Item) => Iterable<Item>} Axis */

/** @type {(from: Items) => Item[]} */
function listOf(from) {
  return Array.isArray(from) ? from : from === undefined ? [] : [from];
}

/** @type {(from: Items) => Item | undefined} */
function firstOf(from) {
  return Array.isArray(from) ? from[0] : from;
}

/** One turn for each item, or one without an item. @type {(from: Items) => (Item | undefined)[]} */
function optional(from) {
  return firstOf(from) === undefined ? [undefined] : listOf(from);
}

/** A member that is null counts as absent. @type {(item: Item) => boolean} */
function isPresent(item) {
  return item.kind === "null" ? item.rank > 0 : !["[]", "document", "piece"].includes(item.kind);
}

/** Whether it has one of the names; with none, whether it is a value. @type {(item: Item, names: Value[]) => boolean} */
function accepts(item, names) {
  if (names.length === 0) return item.kind === "null" || isPresent(item);
  return names.includes(item.name) && isPresent(item);
}

/** Goes down by one name after another. @type {(from: Items, ...names: string[]) => Item[]} */
function child(from, ...names) {
  if (Array.isArray(from)) {
    return from.length === 1 ? child(from[0], ...names) : from.flatMap((one) => child(one, ...names));
  }
  if (from === undefined) return [];
  let found = from.memo?.get(JSON.stringify(names));
  if (found !== undefined) return found;
  let work = 0;
  found = [from];
  for (const name of names) {
    const owners = found;
    found = [];
    for (const owner of owners) {
      work += owner.items.length;
      for (const item of owner.items) if (item.name === name && isPresent(item)) found.push(item);
    }
  }
  if (work > 64) (from.memo ??= new Map()).set(JSON.stringify(names), found);
  return found;
}

/**
 * The items along an axis from each item, each once. `pick` counts from 1.
 * @type {(from: Items, axis: Axis, only?: {where?: (it: Item) => boolean, pick?: number | "last"}) => Item[]}
 */
function step(from, axis, { where, pick } = {}) {
  const along = (/** @type {Item} */ start) => {
    const reached = axis(start);
    if (Array.isArray(reached) && where === undefined && pick === undefined) return reached;
    const kept = [];
    for (const item of reached) {
      if ((where === undefined || where(item)) && kept.push(item) === pick) return [item];
    }
    return pick === undefined ? kept : pick === "last" ? kept.slice(-1) : [];
  };
  const starts = listOf(from);
  if (starts.length === 1) return along(starts[0]);
  return [...new Map(starts.flatMap(along).map((item) => [item.id, item])).values()];
}

/** @type {(...names: string[]) => Axis} */
function children(...names) {
  return function* (owner) {
    for (const item of owner.items) if (accepts(item, names)) yield item;
  };
}

/** @type {(...names: string[]) => Axis} */
function descendants(...names) {
  return function* (owner) {
    for (const pending = owner.items.toReversed(); pending.length > 0; ) {
      const item = /** @type {Item} */ (pending.pop());
      if (accepts(item, names)) yield item;
      for (const below of item.items.toReversed()) pending.push(below);
    }
  };
}

/** The document that a string holds is no step on the way up. @type {(item: Item) => Item[]} */
function up({ owner }) {
  return owner === null ? [] : [owner.kind === "document" ? (owner.owner ?? owner) : owner];
}

/** Nearest first. @type {(...names: string[]) => Axis} */
function ancestors(...names) {
  return function* (item) {
    for (let [above] = up(item); above !== undefined; [above] = up(above)) {
      if (accepts(above, names)) yield above;
    }
  };
}

/** @type {(item: Item, direction: number, names: string[]) => Iterable<Item>} */
function* siblings(item, direction, names) {
  const all = item.kind === "piece" ? [] : (item.owner?.items ?? []);
  for (let at = item.index + direction; at >= 0 && at < all.length; at += direction) {
    if (accepts(all[at], names)) yield all[at];
  }
}

/** Nearest first. @type {(...names: string[]) => Axis} */
function preceding(...names) {
  return (item) => siblings(item, -1, names);
}

/** @type {(...names: string[]) => Axis} */
function following(...names) {
  return (item) => siblings(item, 1, names);
}

/** One item for each member, also where its value is an array. @type {(item: Item) => Item[]} */
function memberStarts(item) {
  return item.items.filter(({ rank }) => rank <= 1);
}

/** This item and the later ones of its array. @type {(item: Item) => Item[]} */
function memberValues(item) {
  if (!isPresent(item)) return [];
  const all = item.owner?.items ?? [];
  let end = item.index + 1;
  while (all[end]?.rank > 1) end++;
  return all.slice(item.index, end);
}

/** The pieces of the text, trimmed, without the empty ones. @type {(...separators: string[]) => Axis} */
function pieces(...separators) {
  return function* (item) {
    const owner = item.kind === "piece" ? item.owner : item;
    let parts = [{ part: value(item) ?? "", start: item.offset ?? 0 }];
    for (const separator of separators) {
      parts = parts.flatMap(({ part: whole, start }) =>
        whole.split(separator).map((part) => {
          start += part.length + separator.length;
          return { part, start: start - part.length - separator.length };
        }),
      );
    }
    let index = 0;
    for (const { part, start } of parts) {
      const text = trim(part);
      if (!text) continue;
      const offset = start + part.indexOf(text);
      const id = `${owner?.id} ${offset} ${text.length}`;
      yield { id, kind: "piece", name: null, text, owner, items: NO_ITEMS, index: index++, rank: 0, offset };
    }
  };
}

/** The values of the JSON text that a string holds. @type {Axis} */
function embeddedJson(item) {
  const text = value(item);
  if (!text) return [];
  const fault = "is not a JSON object or array";
  if (item.kind !== "string" || !/^\s*[[{]/.test(text)) reject(text, fault);
  try {
    return remember(item, "json()", () => parseJson(text, item).items);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return reject(text, fault);
  }
}

/** @type {<T>(item: Item, label: string, compute: () => T) => T} */
function remember(item, label, compute) {
  const memo = (item.memo ??= new Map());
  if (!memo.has(label)) memo.set(label, compute());
  return memo.get(label);
}

/** Walks a path only once from each item. @type {(label: string, walk: (from: Item) => Item[]) => Axis} */
function cached(label, walk) {
  return (from) => remember(from, label, () => walk(from));
}

/**
 * A hash join: those items of a path whose own values include one that is sought.
 * @type {(label: string, walk: (from: Item) => Item[], own: (it: Item) => Operands, sought: Operands) => Axis}
 */
function joined(label, walk, own, sought) {
  return (from) => {
    const { all, places } = remember(from, label, () => {
      /** @type {{all: Item[], places: Map<string, number[]>}} */
      const built = { all: walk(from), places: new Map() };
      built.all.forEach((item, place) => {
        for (const text of new Set(operands(own(item)))) {
          if (built.places.get(text)?.push(place) === undefined) built.places.set(text, [place]);
        }
      });
      return built;
    });
    const found = new Set(operands(sought).flatMap((text) => places.get(text) ?? []));
    return [...found].sort((left, right) => left - right).map((place) => all[place]);
  };
}

/** One text for each way to take a value from every part. @type {(parts: Operands[]) => string[]} */
function combinations(parts) {
  let all = [""];
  for (const part of parts) {
    all = all.flatMap((lead) => operands(part).map((text) => `${lead}${text.length}:${text}`));
  }
  return all;
}
