/** The kinds of semantic token that Vim's standard groups become. Every theme has a colour for these. */
export const TOKEN_KINDS: Readonly<Record<string, string>> = {
  Comment: 'comment',
  String: 'string',
  Character: 'string',
  Number: 'number',
  Float: 'number',
  Constant: 'enumMember',
  Function: 'function',
  Identifier: 'variable',
  Operator: 'operator',
  Statement: 'keyword',
  Title: 'keyword',
  PreProc: 'macro',
  Type: 'type',
  Directory: 'type',
  Special: 'regexp',
  Underlined: 'property',
};

/** The language of a plugin's window, whose settings leave out the minimap, the guides and so on. */
export const TOOL_LANGUAGE = 'vim-tool';

/** Those that VS Code has no grammar for, so that Vim's syntax files colour them. */
export const PLAIN_LANGUAGES: readonly string[] = ['plaintext', TOOL_LANGUAGE];

export interface Token {
  readonly line: number;
  readonly character: number;
  readonly length: number;
  readonly kind: string;
}
