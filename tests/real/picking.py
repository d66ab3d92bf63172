"""Picks example records as a careful user would: few, small, and showing every case."""

from functools import partial
from itertools import combinations

FEWEST, MOST = 3, 6
# Showing a case of the table counts for far more than showing one more unused field.
PATH_WEIGHT = 0.01


def cases_shown(table, record, rows):
    """Names what the rows show: holes, repeats, and columns that differ from each other."""
    shown = {("rows", min(len(rows), 3)), *table.cases(record)}
    for column, values in enumerate(zip(*rows, strict=True)):
        shown |= {("filled", column, bool(value)) for value in values}
        shown.add(("varies", column, len(set(values)) > 1))
    for row in rows:
        pairs = combinations(enumerate(row), 2)
        shown |= {("differ", i, j) for (i, a), (j, b) in pairs if a and b and a != b}
    return shown


def pick(table, dump):
    """Returns the indexes of the records for the table's example."""
    indexes = range(len(dump.records))
    rows = [table.record_rows(record, dump.root) for record in dump.records]
    cases = [cases_shown(table, dump.records[i], rows[i]) for i in indexes]
    values = [{c for row in rows[i] for c in enumerate(row) if c[1]} for i in indexes]
    paths = [dump.paths(i) for i in indexes]
    needs = [list(table.needs(record, dump.root)) for record in dump.records]
    costs = [dump.size(i) ** 0.5 * (1 + len(needs[i])) for i in indexes]
    picked, seen_cases, seen_values, seen_paths = set(), set(), set(), set()

    def news(index, thin_columns):
        second_values = {c for c, _ in values[index] - seen_values} & thin_columns
        return len(cases[index] - seen_cases) + len(second_values)

    def worth(index, thin_columns):
        new_paths = min(len(paths[index] - seen_paths), 50)
        gain = news(index, thin_columns) + PATH_WEIGHT * new_paths
        return (gain + 0.5 * bool(rows[index])) / costs[index]

    while len(picked) < MOST:
        # A column that shows only one value could be taken for a constant.
        seen_columns = [column for column, _ in seen_values]
        thin = {c for c in range(len(table.columns)) if seen_columns.count(c) < 2}
        left = [i for i in indexes if i not in picked]
        useful = [i for i in left if news(i, thin)]
        if not useful and sum(bool(rows[i]) for i in picked) >= FEWEST:
            break
        candidates = useful or [i for i in left if rows[i]]
        best = max(candidates, key=partial(worth, thin_columns=thin))
        picked.add(best)
        seen_cases |= cases[best]
        seen_values |= values[best]
        seen_paths |= paths[best]
    return picked | {dump.records.index(r) for i in picked for r in needs[i]}
