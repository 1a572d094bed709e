// Surveys Vim9 script.
import type { Bytes } from '../../foundations/text';
import { parseCommand } from '../../script/parser';
import {
  type ClassSyntax,
  Cursor,
  type Definition,
  type Expression,
  parseBody,
  type ParseContext,
  parseScript,
  type Pattern,
  type Signature,
  type Statement,
  type StatementOf,
  type TypeSyntax,
} from '../../script/vim9Parser';
import { type Item, partsOf, type Setting, type Survey } from './survey';

function contextOf(survey: Survey, { parent }: Setting): ParseContext {
  const isVariable = (name: Bytes): boolean =>
    survey.has(name, parent) || (!survey.isVim9 && survey.has(`s:${name}`, undefined));
  return { commands: survey.commands, isVariable };
}

/** `first` lines are passed over. */
export function readVim9Lines(
  survey: Survey,
  lines: readonly Bytes[],
  setting: Setting,
  first = 0,
): void {
  for (const statement of parseScript(new Cursor(lines, first), contextOf(survey, setting))) {
    if (statement.kind === 'command' && /^finish\b/.test(statement.source)) return;
    readNode(survey, statement, setting);
  }
}

const nameOf = (type: TypeSyntax | undefined): Bytes | undefined =>
  type?.kind === 'named' ? type.name : undefined;

function readNode(survey: Survey, part: object, setting: Setting): void {
  const node = part as Statement | Expression;
  switch (node.kind) {
    case 'invalid':
      return survey.report(node.error, node.line, setting);
    case 'def':
      return readDefinition(survey, node.definition, setting, { isExported: node.isExported });
    case 'function':
      return readLegacyFunction(survey, node, setting);
    case 'class':
      return readClass(survey, node.syntax, node.line, setting, node.isExported);
    case 'alias':
      return void survey.define(node.name, 'type', node.line, setting, {
        isExported: node.isExported,
      });
    case 'command':
      readCommand(survey, node, setting);
      break;
    case 'import':
      defineImport(survey, node, setting);
      break;
    case 'declare':
    case 'for':
      defineVariables(survey, node, setting);
      break;
    case 'lambda':
      if (setting.parent) defineParameters(survey, node, node.line, setting);
  }
  const inner =
    node.kind === 'if' || node.kind === 'try' ? { ...setting, isGuarded: true } : setting;
  for (const below of partsOf(node)) readNode(survey, below, inner);
}

function readCommand(
  survey: Survey,
  { source, isLegacy, line, modifiers }: StatementOf<'command'>,
  setting: Setting,
): void {
  if (isLegacy)
    return survey.readers.legacyBody(survey, [source], {
      ...setting,
      offset: setting.offset + line - 1,
    });
  const { error, head, argument } = parseCommand(source, 0, survey.commands, true);
  if (error)
    survey.report(error, line, modifiers?.silent ? { ...setting, isGuarded: true } : setting);
  else survey.noteCommand(head.entry?.name, argument, line, setting);
}

function defineImport(
  survey: Survey,
  { path, name, isAutoload, line }: StatementOf<'import'>,
  setting: Setting,
): void {
  const written =
    path.kind === 'literal' && typeof path.value === 'string' ? path.value : undefined;
  const own = name ?? /(\w+)\.vim$/.exec(written ?? '')?.[1];
  const isSearched = written !== undefined && !/^(?:[./\\]|\w:)/.test(written);
  const source = isSearched ? `${isAutoload ? 'autoload' : 'import'}/${written}` : written;
  if (own) survey.define(own, 'import', line, setting, { source });
}

function defineVariables(
  survey: Survey,
  statement: StatementOf<'declare' | 'for'>,
  setting: Setting,
): void {
  const { targets }: Pattern = statement.pattern;
  const isConstant = statement.kind === 'declare' && statement.mutability !== 'var';
  const isExported = statement.kind === 'declare' && statement.isExported;
  const made = statement.kind === 'declare' ? classMadeBy(statement.value) : undefined;
  for (const { place, type } of targets) {
    if (place.kind !== 'name' || place.name === '_') continue;
    survey.define(place.name, isConstant ? 'constant' : 'variable', statement.line, setting, {
      isExported,
      type: nameOf(type) ?? made,
    });
  }
}

/** The `Name` of `Name.new()`. */
function classMadeBy(value: Expression | undefined): Bytes | undefined {
  const callee = value?.kind === 'call' ? value.callee : undefined;
  return callee?.kind === 'member' && callee.name.startsWith('new') && callee.base.kind === 'name'
    ? callee.base.name
    : undefined;
}

function defineParameters(
  survey: Survey,
  { params }: Signature,
  line: number,
  setting: Setting,
): void {
  for (const { name, type, isMember } of params) {
    if (name !== '_' && !isMember)
      survey.define(name, 'variable', line, setting, { type: nameOf(type) });
  }
}

function readDefinition(
  survey: Survey,
  definition: Definition,
  setting: Setting,
  more: Partial<Item>,
  hasBody = true,
): void {
  const { name, line, body } = definition;
  const parent = survey.define(
    name,
    'function',
    line,
    setting,
    more,
    hasBody ? body.length + 1 : 0,
  );
  defineParameters(survey, definition, line, { ...setting, parent });
  const inside = { ...setting, offset: setting.offset + line, parent };
  survey.postponed.push(() => {
    for (const statement of parseBody(body, contextOf(survey, inside)))
      readNode(survey, statement, inside);
  });
}

function readLegacyFunction(
  survey: Survey,
  { name, header, body, line, isExported }: StatementOf<'function'>,
  setting: Setting,
): void {
  const parent = survey.define(name, 'function', line, setting, { isExported }, body.length);
  for (const [, param] of header.matchAll(/[(,]\s*(\w+)/g))
    survey.define(`a:${param}`, 'variable', line, setting, { parent });
  survey.readers.legacyBody(survey, joinContinued(body.slice(0, -1)), {
    ...setting,
    offset: setting.offset + line,
    parent,
  });
}

/** A line that continues another leaves a gap. */
function joinContinued(lines: readonly Bytes[]): (Bytes | undefined)[] {
  const joined: (Bytes | undefined)[] = [];
  let open = 0;
  for (const line of lines) {
    const marker = joined.length > 0 ? /^[ \t]*(\\|"\\ )/.exec(line) : null;
    if (marker?.[1] === '\\') joined[open] += line.slice(marker[0].length);
    if (!marker) open = joined.length;
    joined.push(marker ? undefined : line);
  }
  return joined;
}

function readClass(
  survey: Survey,
  syntax: ClassSyntax,
  line: number,
  setting: Setting,
  isExported: boolean,
): void {
  const parent = survey.define(
    syntax.name,
    syntax.flavor,
    line,
    setting,
    { isExported, type: syntax.parent },
    syntax.lastLine - line,
  );
  const inside = { ...setting, parent };
  for (const value of syntax.values)
    survey.define(value.name, 'enumValue', value.line, inside, { type: syntax.name });
  for (const field of syntax.fields)
    survey.define(field.name, 'field', field.line, inside, { type: nameOf(field.type) });
  readNode(survey, [syntax.values, syntax.fields], inside);
  for (const { definition, isAbstract } of syntax.methods)
    readDefinition(survey, definition, inside, { kind: 'method' }, !isAbstract);
}
