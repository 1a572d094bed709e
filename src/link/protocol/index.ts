// The messages between the engine and the extension.
export { bindableKeys, type Claim, type KeyMode } from './bindableKeys';
export {
  acrossEdits,
  isEmptySpan,
  replaces,
  sameSelections,
  type TextEdit,
  touches,
} from './edits';
export type * from './debugging';
export type * from './languageRules';
export type {
  Destination,
  Explanation,
  ItemKind,
  LanguageAnswers,
  LanguageCalls,
  LanguageRequest,
  OutlineItem,
  Problem,
  Question,
  ScriptDocument,
  ScriptSuggestion,
  Spot,
  Stretch,
} from './language';
export { CARET, COMMAND_ROOM } from './notices';
export type {
  CommandLineView,
  CursorShape,
  Decoration,
  EditorOptions,
  Notices,
  Prompt,
  ShownMessage,
  Status,
} from './notices';
export * from './lease';
export type { Origin } from './origin';
export * from './places';
export * from './protocol';
export type { SetUp } from './setUp';
export { leafCount, type Shape } from './shape';
export * from './terminal';
export { PLAIN_LANGUAGES, type Token, TOKEN_KINDS, TOOL_LANGUAGE } from './tokens';
