// The commands of Vim9 script, as legacy script meets them. Vim9 script's own parser knows them itself.
import { type Context, defineCommand, defineSetUp } from '../../core/modes';
import { VimError } from '../../foundations/basics';
import {
  colonInFunctionName,
  functionNameRequired,
  notInsideFunction,
  trailingCharacters,
} from '../../foundations/errors';
import type { Bytes } from '../../foundations/text';
import { listFunction, listFunctions } from '../legacy';
import { restOfLine, suppliedLines } from '../parser';
import { type Invocation, undefinedFunction } from '../runtime';
import { Cursor, FunctionEnd, invalidCommand, seesHeader } from '../vim9Parser';
import { Vim9 } from './dialect';
import * as classErrors from './errors/classes';
import * as errors from './errors/names';

const allowedIn = ['sandbox', 'cmdwin', 'textlock'] as const;

export const dialect = defineSetUp((context) => {
  context.script.vim9 = new Vim9(context);
});

function runAsVim9({ source, nextLine }: Invocation, { script }: Pick<Context, 'script'>): void {
  const { kind, line } = script.stack.top;
  const firstLine = kind === 'script' ? line : undefined;
  script.inDialect(true, () =>
    (script.dialect9 as Vim9).execute(source, suppliedLines(nextLine), firstLine),
  );
}

function lastLineTest(argument: Bytes): ((line: Bytes) => boolean) | undefined {
  if (!seesHeader(Cursor.over(argument))) return undefined;
  const end = new FunctionEnd('def');
  return (line) => {
    try {
      return end.measure(line) > 0;
    } catch (error) {
      // It is found again, and reported, when the command runs.
      if (error instanceof VimError) return true;
      throw error;
    }
  };
}

export const def = defineCommand({
  name: 'def',
  bang: true,
  argument: restOfLine,
  bodyEnd: lastLineTest,
  allowedIn,
  complete: 'function',
  run(invocation, context) {
    const { script } = context;
    const name = invocation.argument.replace(/[ \t]+(?:#.*)?$/, '');
    if (seesHeader(Cursor.over(name))) return runAsVim9(invocation, context);
    if (name === '' || name[0] === '/')
      return listFunctions(script, name ? name.replace(/^\/|\/$/g, '') : undefined);
    const [, word, more] = /^([^ \t]*)[ \t]*(.*)/.exec(name) ?? [];
    if (word === 's:' && script.origin.isVim9) throw errors.scriptPrefixInVim9(name);
    if (word.endsWith(':'))
      throw word === 'g:' ? functionNameRequired() : colonInFunctionName(name);
    if (more) throw trailingCharacters(more);
    const found = script.functions.user(script.functions.resolveName(name));
    if (!found) throw undefinedFunction(name);
    listFunction(script, found);
  },
});

export const importCommand = defineCommand({
  name: 'imp[ort]',
  argument: restOfLine,
  allowedIn,
  run: runAsVim9,
});

const REFUSALS: Readonly<Record<string, () => VimError>> = {
  'exp[ort]': errors.exportOutsideVim9,
  'va[r]': () => errors.notInLegacyScript(':var'),
  'abs[tract]': classErrors.classOutsideVim9,
  class: classErrors.classOutsideVim9,
  'inte[rface]': classErrors.interfaceOutsideVim9,
  enum: classErrors.enumOutsideVim9,
  enddef: () => notInsideFunction('enddef'),
  ...Object.fromEntries(
    ['endclass', 'endenum', 'endinterface', 'static', 'public', 'this'].map((name) => [
      name,
      () => invalidCommand(name),
    ]),
  ),
  'ty[pe]': errors.aliasOutsideVim9,
};

export const onlyInVim9 = Object.entries(REFUSALS).map(([name, refusal]) =>
  defineCommand({
    name,
    argument: restOfLine,
    allowedIn,
    run() {
      throw refusal();
    },
  }),
);
