// Surveys legacy script.
import type { Bytes } from '../../foundations/text';
import {
  type Action,
  BodyLines,
  type Expression,
  type FunctionDefinition,
  type LineReader,
  ScriptLines,
  SourceCursor,
  type Statement,
  StatementParser,
  type Target,
  type Unpacking,
} from '../../script/parser';
import { partsOf, type Setting, type Survey } from './survey';

const SCRIPT_LEVEL: Setting = { offset: 0, parent: undefined, isGuarded: false };

/** What follows it is no script. */
const KEYMAP_START = /^\s*loadk(?:e|ey|eym|eyma|eymap)?\b/;

function parserOf({ commands }: Survey, reader: LineReader): StatementParser {
  return new StatementParser(new SourceCursor(reader), commands, 1, true);
}

/** A whole file, which may turn out to be Vim9 script. */
export function readScript(survey: Survey, lines: readonly Bytes[]): void {
  const parser = parserOf(survey, new ScriptLines(lines, () => true));
  for (let unit = parser.nextUnit(); unit; unit = parser.nextUnit()) {
    for (const statement of unit) {
      const { command, line } = statement;
      if (command === 'finish' || KEYMAP_START.test(lines[line - 1])) return;
      if (command === 'vim9script') {
        survey.isVim9 = true;
        return survey.readers.vim9Lines(survey, lines, SCRIPT_LEVEL, line);
      }
      readStatement(survey, statement, SCRIPT_LEVEL);
    }
  }
}

export function readLegacyBody(
  survey: Survey,
  lines: readonly (Bytes | undefined)[],
  setting: Setting,
): void {
  const parser = parserOf(survey, new BodyLines(lines));
  for (let unit = parser.nextUnit(); unit; unit = parser.nextUnit()) {
    for (const statement of unit) readStatement(survey, statement, setting);
  }
}

function readStatement(
  survey: Survey,
  { action, line, command }: Statement,
  setting: Setting,
): void {
  switch (action.kind) {
    case 'modified':
      // `:silent!` is how scripts try a command that may not exist.
      return readStatement(
        survey,
        action.inner,
        action.modifiers.silent ? { ...setting, isGuarded: true } : setting,
      );
    case 'error':
      return survey.report(action.error, line, setting);
    case 'function':
      return readFunction(survey, action, line, setting);
    case 'vim9':
      return survey.readers.vim9Lines(survey, [action.text], {
        ...setting,
        offset: setting.offset + line - 1,
      });
    case 'ex':
      return readCommand(survey, action, command, line, setting);
    case 'let':
    case 'for':
      defineTargets(survey, action.target, command === 'const', line, setting);
  }
  readParts(
    survey,
    action,
    line,
    action.kind === 'if' || action.kind === 'try' ? { ...setting, isGuarded: true } : setting,
  );
}

function readParts(survey: Survey, node: object, outerLine: number, setting: Setting): void {
  const { line = outerLine } = node as { line?: number };
  if ('action' in node) return readStatement(survey, node as Statement, setting);
  const expression = node as Expression;
  if (expression.kind === 'invalid') return survey.report(expression.error, line, setting);
  for (const part of partsOf(node)) readParts(survey, part, line, setting);
}

function readCommand(
  survey: Survey,
  { parsed, body = [] }: Action & { kind: 'ex' },
  command: string | undefined,
  line: number,
  setting: Setting,
): void {
  if (command === 'def' || command === 'import') {
    survey.readers.vim9Lines(survey, [parsed.source, ...body], {
      ...setting,
      offset: setting.offset + line - 1,
    });
  } else if (parsed.error) survey.report(parsed.error, line, setting);
  else survey.noteCommand(command, parsed.argument, line, setting);
}

function defineTargets(
  survey: Survey,
  whole: Target | Unpacking,
  isConstant: boolean,
  line: number,
  setting: Setting,
): void {
  for (const target of whole.kind === 'unpack' ? whole.targets : [whole]) {
    if (target.kind !== 'place' || target.name.kind !== 'variable' || target.subscripts.length > 0)
      continue;
    const { name, scope, key } = target.name;
    const isLocal = scope === undefined || scope === 'l';
    const parent = isLocal ? setting.parent : undefined;
    const own = isLocal ? key : name;
    if (scope !== 'v' && !survey.has(own, parent))
      survey.define(own, isConstant ? 'constant' : 'variable', line, setting, { parent });
  }
}

function readFunction(
  survey: Survey,
  { name, params, lines }: FunctionDefinition,
  line: number,
  setting: Setting,
): void {
  const parent = survey.define(
    name.text,
    'function',
    line,
    setting,
    { parent: undefined },
    lines.length + 1,
  );
  for (const param of params)
    survey.define(`a:${param.name}`, 'variable', line, setting, { parent });
  readLegacyBody(survey, lines, { ...setting, offset: setting.offset + line, parent });
}
