/** The name in full: `normal` for `norm[al]`. */
export function fullName(notation: string): string {
  const bracket = notation.indexOf('[', 1);
  return bracket < 0 ? notation : notation.slice(0, bracket) + notation.slice(bracket + 1, -1);
}

/** How much of a name in that notation must be typed. */
export function shortestLength(notation: string): number {
  const bracket = notation.indexOf('[', 1);
  return bracket < 0 ? notation.length : bracket;
}

/** Every way to write a name, from the shortest to the full one. */
export function spellings(notation: string): string[] {
  const [full, shortest] = [fullName(notation), shortestLength(notation)];
  return Array.from({ length: full.length - shortest + 1 }, (_, more) =>
    full.slice(0, shortest + more),
  );
}
