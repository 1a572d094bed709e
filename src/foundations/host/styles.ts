// How text is drawn over a buffer.

/** `#rrggbb`, or the id of a theme colour. */
export type Colour = string;

export interface Style {
  readonly colour?: Colour;
  readonly background?: Colour;
  /** A line around the text. */
  readonly frame?: Colour;
  readonly isBold?: boolean;
  readonly isItalic?: boolean;
  readonly decoration?: 'underline' | 'line-through' | 'underline wavy';
  readonly isWholeLine?: boolean;
  /** The text takes no room. */
  readonly isHidden?: boolean;
  /** A character or two in the gutter, for a sign. */
  readonly gutterText?: string;
  /** Draws a rule at this screen column, from 1. */
  readonly ruleColumn?: number;
}

/** Makes the text of `after` float over the document, a row for each of its lines. */
export interface Float {
  /** How many rows below its place it starts. */
  readonly row: number;
  /** From the line's start. Without it, the box starts at its place. */
  readonly column?: number;
  /** In cells, which every row fills. */
  readonly width: number;
  readonly chosenRow?: number;
  /** Where floats overlap, the highest shows. */
  readonly level?: number;
  /** It colours a part of another float, and has no frame. */
  readonly isPatch?: boolean;
}
