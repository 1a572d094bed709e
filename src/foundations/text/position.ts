/** Lines count from 1. Columns are byte offsets from 0. */
export interface Position {
  readonly line: number;
  readonly col: number;
  /** Cells past `col`, inside a tab or beyond the end of the line, under 'virtualedit'. */
  readonly offset?: number;
}

/** Both ends are included. */
export interface LineRange {
  readonly first: number;
  readonly last: number;
}

/** The column that means "the end of the line, however long": `v:maxcol`. */
export const MAX_COL = 0x7fffffff;

export function comparePositions(a: Position, b: Position): number {
  return a.line - b.line || a.col - b.col || (a.offset ?? 0) - (b.offset ?? 0);
}

export const isBefore = (a: Position, b: Position): boolean => comparePositions(a, b) < 0;
export const samePosition = (a: Position, b: Position): boolean => comparePositions(a, b) === 0;

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.max(lowest, Math.min(value, highest));
}
