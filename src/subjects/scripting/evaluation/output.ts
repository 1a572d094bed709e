// The commands that steer messages.
import { type Editor, type Needs, registerText, setRegisterText } from '../../../core/editor';
import { type Context, defineCommand, defineFunction } from '../../../core/modes';
import { attempt, diskPath, fileInfo, isDirectory } from '../../../core/system';
import {
  cannotOpenNamed,
  existsAddBang,
  invalidArgument,
  invalidArgumentText,
  isADirectory,
  trailingCharacters,
} from '../../../foundations/errors';
import { asciiLower, type Bytes } from '../../../foundations/text';
import { arg, types } from '../../../foundations/values';
import { ExpressionParser, parsePlace, upToBar } from '../../../script/parser';
import { redirect, type Redirection } from '../../../script/runtime';
import { expandFileArgument } from '../../workspace/files';

const allowedIn = ['sandbox', 'cmdwin', 'textlock'] as const;

export const echohl = defineCommand({
  name: 'echoh[l]',
  argument: upToBar,
  allowedIn,
  complete: 'highlight',
  run({ argument }, { messages }) {
    messages.highlight = argument === '' || argument === 'None' ? undefined : argument;
  },
});

export const echoraw = defineFunction({
  name: 'echoraw',
  params: [arg.string],
  returns: types.void,
  partial: 'The editor has no terminal, and shows the text as a message',
  run: ([text], { host }) => host.print(text, 'out'),
});

export const messagesCommand = defineCommand({
  name: 'mes[sages]',
  range: 'other',
  allowsZero: true,
  argument: upToBar,
  allowedIn: ['cmdwin', 'textlock'],
  complete: 'messages',
  run({ argument, count }, { messages }) {
    const latest = (wanted: number): typeof messages.history =>
      wanted > 0 ? messages.history.slice(-wanted) : [];
    if (argument === 'clear') messages.history = latest(count ?? 0);
    else if (argument !== '') throw invalidArgument();
    else {
      if (count === undefined) messages.list('Messages maintainer: The Vim Project');
      for (const { text } of latest(count ?? Infinity))
        if (!messages.isFiltered(text)) messages.list(text);
    }
  },
});

function toFile(context: Editor, written: Bytes, append: boolean, bang: boolean): Redirection {
  const name = expandFileArgument(context, written, 'one');
  const path = diskPath(context, name);
  const { files } = context.host;
  if (isDirectory(context, name)) throw isADirectory(name);
  if (!append && !bang && fileInfo(context, name)?.type === 'file') throw existsAddBang(name);
  if (!attempt(() => (files.write(path, '', { append }), true))) throw cannotOpenNamed(name);
  return { write: (text) => attempt(() => files.write(path, text, { append: true })) };
}

function toRegister(
  context: Needs<'evaluator' | 'host' | 'layout' | 'registers'>,
  name: Bytes,
  append: boolean,
): Redirection {
  const register = asciiLower(name);
  let text = append || register !== name ? registerText(context, register) : '';
  const write = (more: Bytes): void => setRegisterText(context, register, (text += more));
  write('');
  return { write };
}

function toVariable(
  { script }: Pick<Context, 'script'>,
  written: Bytes,
  append: boolean,
): Redirection {
  const parser = new ExpressionParser(written, 0, 1);
  const target = parsePlace(parser);
  if (!target) throw invalidArgument();
  if (parser.at < written.length) throw trailingCharacters(parser.rest);
  const frame = script.stack.top;
  const assign = (text: Bytes, operator?: '.'): void =>
    script.legacy.assignments.assign(target, text, operator, frame);
  assign('', append ? '.' : undefined);
  let collected = '';
  return { write: (text) => void (collected += text), end: () => assign(collected, '.') };
}

function startRedirection(
  context: Context,
  argument: Bytes,
  bang: boolean,
): Redirection | undefined {
  if (/^end$/i.test(argument)) return undefined;
  const [, arrow, target] = /^(=?>>?)[ \t]*([^]*)/.exec(argument) ?? [];
  if (arrow?.[0] === '>') return toFile(context, target, arrow === '>>', bang);
  if (arrow) return toVariable(context, target, arrow === '=>>');
  const [, name, suffix] = /^@([a-zA-Z"*+])(>?>?)$/.exec(argument) ?? [];
  if (!name) throw invalidArgumentText(argument);
  return toRegister(context, name, suffix === '>>');
}

export const redir = defineCommand({
  name: 'redi[r]',
  bang: true,
  argument: upToBar,
  allowedIn: ['cmdwin', 'textlock'],
  complete: 'file',
  run: ({ argument, bang }, context) =>
    redirect(context, () => startRedirection(context, argument, bang)),
});

export const redraws = ['redr[aw]', 'redraws[tatus]', 'redrawt[abline]'].map((name) =>
  defineCommand({
    name,
    bang: name !== 'redrawt[abline]',
    partial: name === 'redrawt[abline]' ? 'It redraws, but no tab line is shown' : undefined,
    allowedIn: ['cmdwin', 'textlock'],
    run(_invocation, { messages }) {
      messages.redrawing.emit();
    },
  }),
);
