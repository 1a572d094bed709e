// What a terminal sends, in Vim's terms. Each key, paste or reply comes as a chunk of its own.
import { TERMINAL_KEYS } from '../../../foundations/text';

export type TerminalInput =
  | { type: 'text'; text: string }
  | { type: 'key'; key: string }
  /** For the process, as it is. */
  | { type: 'raw' }
  /** The engine's own emulator has answered the question already. */
  | { type: 'reply' };

const NAMED: Readonly<Record<string, string | undefined>> = {
  '\x7f': '<BS>',
  '\n': '<NL>',
  '\x1b': '<Esc>',
  '\x1b[Z': '<S-Tab>',
};

const REPLY = /^\x1b(?:\[[?>]?[\d;]*(?:[cnRt]|\$y)$|\[\?\d*u$|[\]P_].+(?:\x07|\x1b\\)$)/s;
const SPECIAL_KEY = /^\x1b[[O](\d*)(?:;(\d+))?([A-Z~])$/;
/** From a program that has asked for the kitty protocol. Vim's own keys must still work in it. */
const KITTY_KEY = /^\x1b\[(\d+)(?:;([15]))?u$/;

function specialKey(data: string): string | undefined {
  const [, number, modifiers = '1', final] = SPECIAL_KEY.exec(data) ?? [];
  const code = final === '~' ? number + final : final;
  const name = Object.keys(TERMINAL_KEYS).find((each) => TERMINAL_KEYS[each] === code);
  const prefixes = ['S-', 'M-', 'C-'].filter((_, bit) => (Number(modifiers) - 1) & (1 << bit));
  return name && `<${prefixes.join('')}${name}>`;
}

function withoutKitty(data: string): string {
  const [, number, modifiers] = KITTY_KEY.exec(data) ?? [];
  const code = Number(number);
  if (modifiers === '5')
    return code >= 0x5b && code <= 0x7a ? String.fromCharCode(code & 0x1f) : data;
  return code === 0x1b ? '\x1b' : data;
}

export function readInput(chunk: string): TerminalInput {
  if (REPLY.test(chunk)) return { type: 'reply' };
  const data = withoutKitty(chunk);
  const key = Object.hasOwn(NAMED, data) ? NAMED[data] : specialKey(data);
  if (key) return { type: 'key', key };
  return data.startsWith('\x1b') ? { type: 'raw' } : { type: 'text', text: data };
}
