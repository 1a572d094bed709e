// What the extension asks of the worker that knows Vim script as a language.
// Lines and characters count from 0, and characters are UTF-16 units, as in VS Code.

export interface Spot {
  readonly line: number;
  readonly character: number;
}

export interface Stretch {
  readonly start: Spot;
  readonly end: Spot;
}

export interface ScriptDocument {
  /** Missing for one that is not a file. */
  readonly path?: string;
  readonly text: string;
  /** Where to look for autoload scripts, imports and help, as in 'runtimepath'. */
  readonly roots: readonly string[];
}

export interface Problem {
  readonly range: Stretch;
  /** Vim's error number. */
  readonly code: number;
  readonly message: string;
}

export type ItemKind =
  | 'function'
  | 'method'
  | 'variable'
  | 'constant'
  | 'field'
  | 'class'
  | 'interface'
  | 'enum'
  | 'enumValue'
  | 'type'
  | 'import'
  | 'command'
  | 'group'
  | 'option'
  | 'event'
  | 'value';

export interface OutlineItem {
  readonly name: string;
  readonly kind: ItemKind;
  readonly detail: string;
  readonly range: Stretch;
  readonly nameRange: Stretch;
  readonly children: readonly OutlineItem[];
}

export interface ScriptSuggestion {
  readonly name: string;
  readonly kind: ItemKind;
  readonly detail?: string;
}

export interface Suggestions {
  /** What a suggestion replaces. */
  readonly range: Stretch;
  readonly items: readonly ScriptSuggestion[];
}

export interface Explanation {
  readonly range: Stretch;
  /** A declaration, in Vim script. */
  readonly code: string;
  /** Plain text. */
  readonly notes: readonly string[];
  /** A passage from a help file. */
  readonly help?: string;
}

export interface Destination {
  /** Missing for the document itself. */
  readonly path?: string;
  readonly range: Stretch;
}

export interface LanguageAnswers {
  problems: Problem[];
  outline: OutlineItem[];
  suggestions: Suggestions | undefined;
  explanation: Explanation | undefined;
  definition: Destination | undefined;
}

export type Question = keyof LanguageAnswers;

export interface LanguageRequest {
  readonly document: ScriptDocument;
  readonly at: Spot;
}

export type LanguageCalls = {
  [Key in Question]: (request: LanguageRequest) => LanguageAnswers[Key];
};
