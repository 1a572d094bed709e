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

export interface Token {
  readonly line: number;
  readonly character: number;
  readonly length: number;
  readonly kind: string;
}
