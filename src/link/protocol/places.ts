// Places in a document, as VS Code counts them.

export interface Point {
  readonly line: number;
  readonly character: number;
}

export interface Span {
  readonly start: Point;
  readonly end: Point;
}

export interface Selection {
  readonly anchor: Point;
  readonly active: Point;
}

/** How one of the engine's updates to the selections stands in the order of things. */
export interface Turn {
  /** Counts the updates, so that a selection event can say which had reached the window. */
  readonly serial: number;
  /** The sequence number of the last of the user's moves that the engine has taken. */
  readonly taken: number;
}

export interface Cursors extends Turn {
  readonly uri: string;
  /** The version whose text these positions are in. */
  readonly version: number;
  readonly selections: readonly Selection[];
  /** Vim's cursor, which in Visual mode is not where a selection ends. */
  readonly focus: Point;
  /** The line to scroll to the top, if a command asked. Otherwise the focus is just kept in view. */
  readonly top: number | undefined;
  /** 'scrolloff' */
  readonly margin: number;
  readonly isFarJump: boolean;
}
