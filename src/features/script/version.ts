// `:version`, and the commands for other languages, which it lists as missing.
import { notAvailable } from '../../base/errors/common';
import { rawBodyOf } from '../../parse/functionDefinition';
import { restOfLine, upToBar } from '../../parse/grammar';
import { arg, optional } from '../../value/params';
import { types } from '../../value/type';
import { defineCommand, defineFunction } from '../declare';
import { featureList } from './has';

const allowedIn = ['cmdwin', 'textlock'] as const;
const TITLE = 'VIM - Vi IMproved 9.2 (as Vimbue implements it)';
const COLUMN = 20;

export const version = defineCommand({
  name: 've[rsion]',
  argument: upToBar,
  allowedIn,
  run({ argument }, context) {
    if (argument !== '') return;
    const { messages, vimVariables } = context;
    const features = featureList(context);
    messages.list('');
    messages.list(TITLE);
    messages.list(`Included patches: 1-${Number(vimVariables.get('versionlong')) % 1e4}`);
    messages.list('Features included (+) or not (-):');
    for (let at = 0; at < features.length; at += 4) {
      messages.list(features.slice(at, at + 4).map((name) => `${name} `.padEnd(COLUMN)).join(''));
    }
  },
});

export const intro = defineCommand({
  name: 'int[ro]',
  allowedIn,
  run: (_invocation, { messages }) => messages.list(TITLE),
});

const noEffect = 'no interpreter for other languages is built in';

const FOREIGN_COMMANDS = `lua luad[o] luaf[ile] mz[scheme] mzf[ile] pe[rl] perld[o] py[thon] pyd[o]
  pyf[ile] py3 python3 py3d[o] py3f[ile] pyx pythonx pyxd[o] pyxf[ile] rub[y] rubyd[o] rubyf[ile] tc[l]
  tcld[o] tclf[ile]`;

export const foreignCommands = FOREIGN_COMMANDS.split(/\s+/).map((name) =>
  defineCommand({
    name,
    range: 'lines',
    argument: restOfLine,
    allowedIn,
    noEffect,
    run({ source, nextLine }) {
      // The lines of the other language must not be taken for commands.
      const body = rawBodyOf(source);
      for (let line; body && (line = nextLine()) !== undefined; ) if (body.isLast(line)) break;
      throw notAvailable(source);
    },
  }),
);

export const foreignFunctions = ['lua', 'mz', 'perl', 'py', 'py3', 'pyx', 'ruby'].map((language) =>
  defineFunction({
    name: `${language}eval`,
    params: [arg.string, optional(arg.any)],
    returns: types.any,
    noEffect,
    run() {
      throw notAvailable(`${language}eval()`);
    },
  }),
);
