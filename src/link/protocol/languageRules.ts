// What VS Code knows of a document's language: its rules, its symbols and its problems.
import type { Point, Span } from './places';

/** A JavaScript regular expression. */
export interface RulePattern {
  readonly pattern: string;
  readonly flags?: string;
}

export interface EnterRule {
  readonly beforeText: RulePattern;
  readonly afterText?: RulePattern;
  readonly previousLineText?: RulePattern;
  readonly indent: 'none' | 'indent' | 'indentOutdent' | 'outdent';
}

/** From the language's `language-configuration.json`. */
export interface LanguageRules {
  readonly lineComment?: string;
  readonly blockComment?: readonly [opener: string, closer: string];
  readonly brackets: readonly (readonly [opener: string, closer: string])[];
  readonly onEnter: readonly EnterRule[];
  readonly indentation?: {
    readonly increase?: RulePattern;
    readonly decrease?: RulePattern;
    readonly nextLine?: RulePattern;
  };
  /** Indents alone make its blocks, as in Python. */
  readonly isOffSide?: boolean;
}

/** `other` is any other symbol that has several lines, such as a heading or a key in JSON. */
export interface DocumentSymbol extends Span {
  readonly kind: 'function' | 'class' | 'other';
  readonly name: Point;
  readonly depth: number;
}

/** A diagnostic or a reference. */
export interface Finding {
  readonly path: string;
  readonly at: Point;
  /** The text of its line, which says how many bytes lie before it. */
  readonly line: string;
  readonly message?: string;
  readonly type?: 'E' | 'W' | 'I' | 'N';
}

export interface LanguageRequests {
  readLanguageRules(request: { languageId: string }): LanguageRules | undefined;
  /** In the order of their starts. */
  readSymbols(request: { uri: string }): DocumentSymbol[];
  /** Without a document, those of all. */
  readDiagnostics(request: { uri?: string }): Finding[];
  readReferences(request: { uri: string; at: Point }): Finding[];
  /** Applies what the language's formatter changes in these lines. */
  formatLines(request: Formatting): void;
  /** The same for their indents alone. Gives false if no formatter has a view on those. */
  formatIndents(request: Formatting): boolean;
}

export interface Formatting {
  readonly uri: string;
  readonly first: number;
  readonly last: number;
  readonly tabSize: number;
  readonly insertSpaces: boolean;
}
