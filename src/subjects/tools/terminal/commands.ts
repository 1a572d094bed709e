// `:help :terminal`
import type { Editor } from '../../../core/editor';
import { defineCommand } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { shellRequest } from '../../../core/system';
import { asciiLower, type Bytes, parseKeys } from '../../../foundations/text';
import { Dict, List, type Value } from '../../../foundations/values';
import { restOfLine } from '../../../script/parser';
import { invalidAttribute } from '../../scripting/userCommands';
import { expandSpecials } from '../../workspace/files';
import { startTerminal } from './start';

type Settings = Record<string, Value | undefined>;

const FLAGS: Readonly<Record<string, Settings>> = {
  close: { term_finish: 'close' },
  open: { term_finish: 'open' },
  noclose: { term_finish: undefined },
  curwin: { curwin: 1 },
  hidden: { hidden: 1 },
  norestore: { norestore: 1 },
  shell: { shell: 1 },
  api: {},
};

/** What one `++name=value` stands for among the options of `term_start()`. */
function settingsFor(typed: Bytes, value: Bytes | undefined): Settings {
  const name = asciiLower(typed);
  if (value === undefined && Object.hasOwn(FLAGS, name)) return FLAGS[name];
  if (value !== undefined) {
    if (name === 'kill' || name === 'api') return { [`term_${name}`]: value };
    if (/^(rows|cols)$/.test(name) && /^\d/.test(value))
      return { [`term_${name}`]: parseInt(value) };
    if (name === 'eof') return { eof_chars: parseKeys(value) };
    if (name === 'type') return { tty_type: value };
  }
  throw invalidAttribute(typed);
}

function parse(editor: Editor, argument: Bytes): { command: Bytes; settings: Settings } {
  const [leading] = /^(?:\+\+[^ \t]*[ \t]*)*/.exec(argument) ?? [''];
  const command = expandSpecials(editor, argument.slice(leading.length), 'verbatim');
  const settings: Settings = command === '' ? { ...FLAGS.close } : {};
  for (const [, name, value] of leading.matchAll(/\+\+([^ \t=]*)(?:=([^ \t]*))?/g))
    Object.assign(settings, settingsFor(name, value));
  return { command, settings };
}

export const terminal = defineCommand({
  name: 'ter[minal]',
  range: 'lines',
  bang: true,
  argument: restOfLine,
  allowedIn: ['cmdwin'],
  complete: 'shellcmdline',
  run({ argument, range, bang: force }, context) {
    const {
      command,
      settings: { shell, ...settings },
    } = parse(context, argument);
    const { number } = context.layout.currentBuffer;
    const input = range && {
      in_io: 'buffer',
      in_buf: number,
      in_top: range.first,
      in_bot: range.last,
    };
    const options = Dict.of({ ...settings, ...input });
    if (!shell || command === '')
      return void startTerminal(context, command || context.options.get(opt.shell), options, {
        force,
      });
    options.set('norestore', 1);
    const { argv, isVerbatim } = shellRequest(context, command);
    const line = isVerbatim ? `"${argv[0]}" ${argv.slice(1).join(' ')}` : new List([...argv]);
    startTerminal(context, line, options, { force, name: '!system' });
  },
});
