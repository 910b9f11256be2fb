/** One attribute's values, by vertex index or edge id; undefined where there is none. */
export type AttributeColumns = ReadonlyMap<string, ArrayLike<unknown>>;

/** The user's own data. No algorithm reads it, and it comes back on the result. */
export interface Attributes {
  readonly graph: ReadonlyMap<string, unknown>;
  readonly vertices: AttributeColumns;
  readonly edges: AttributeColumns;
}

/** The same columns with only the given rows. */
export function pickRows(columns: AttributeColumns, rows: Int32Array): AttributeColumns {
  const picked = new Map<string, unknown[]>();
  for (const [name, column] of columns) {
    const values: unknown[] = [];
    for (let at = 0; at < rows.length; at++) {
      if (column[rows[at]] !== undefined) values[at] = column[rows[at]];
    }
    picked.set(name, values);
  }
  return picked;
}
