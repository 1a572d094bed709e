// The text that a user command runs; see `:help <args>`.
import type { CommandModifiers, Needs } from '../../../core/editor';
import { asciiLower, type Bytes, readKeyName } from '../../../foundations/text';
import { MAX_INTEGER, toText } from '../../../foundations/values';
import type { Invocation, UserCommand } from '../../../script/runtime';

const CODE = /<(?:([qf])-)?(args|bang|count|line1|line2|lt|mods|range|reg|register)>/gi;
const FLAG_MODIFIERS =
  'browse confirm hide keepalt keepjumps keepmarks keeppatterns lockmarks noswapfile unsilent noautocmd sandbox'.split(
    ' ',
  ) as (keyof CommandModifiers)[];

/** Names of keys, and `<SID>`, are settled when the command is defined. */
export function withKeysResolved(
  text: Bytes,
  { evaluator, globalVariables }: Needs<'evaluator' | 'globalVariables'>,
): Bytes {
  return text.replace(/\x16([^])|<[^<> ]+>/g, (found, literal: Bytes | undefined) => {
    const name = asciiLower(found);
    if (literal !== undefined || name === '<lt>') return literal ?? found;
    if (name === '<sid>')
      return evaluator.origin.scriptId > 0 ? evaluator.expandScriptName(found) : found;
    if (name === '<leader>' || name === '<localleader>')
      return toText(globalVariables.get(`map${name.slice(1, -1)}`) || '\\');
    return name === '<snr>' ? found : (readKeyName(found, 0)?.key ?? found);
  });
}

function modifiersText({ command, layout }: Needs<'command' | 'layout'>): Bytes {
  const { modifiers } = command;
  const { silent, verbose, tab, vertical, horizontal } = modifiers;
  const isNextTab = tab === layout.tabs.indexOf(layout.currentTab) + 1;
  return [
    ...FLAG_MODIFIERS.filter((name) => modifiers[name]),
    silent,
    verbose !== undefined && `${verbose === 1 ? '' : verbose}verbose`,
    ...(['aboveleft', 'belowright', 'botright'] as const).filter((name) => modifiers[name]),
    tab !== undefined && `${isNextTab ? '' : tab}tab`,
    modifiers.topleft && 'topleft',
    vertical && 'vertical',
    horizontal && 'horizontal',
  ]
    .filter(Boolean)
    .join(' ');
}

const doubleQuoted = (text: Bytes): Bytes => `"${text.replace(/["\\]/g, '\\$&')}"`;

function splitArguments(text: Bytes): Bytes[] {
  return (text.match(/(?:\\[\\ \t]|[^ \t])+/g) ?? []).map((word) =>
    word.replace(/\\([\\ \t])/g, '$1'),
  );
}

function argumentsText(
  { attributes: { nargs }, origin }: UserCommand,
  text: Bytes,
  style: string | undefined,
): Bytes {
  if (!style) return text;
  if (text === '') return style === 'q' ? "''" : '';
  const isWhole = style === 'q' || nargs === '1' || nargs === '?';
  return (isWhole ? [text] : splitArguments(text))
    .map(doubleQuoted)
    .join(origin.isVim9 ? ', ' : ',');
}

export function expandReplacement(
  command: UserCommand,
  invocation: Invocation,
  editor: Needs<'command' | 'layout'>,
): Bytes {
  const { lines, addressCount, bang, register, argument } = invocation;
  const { range, count } = command.attributes;
  const plain: Readonly<Record<string, () => Bytes | number>> = {
    bang: () => (bang ? '!' : ''),
    count: () =>
      addressCount > 0 ? lines.last : (count ?? (typeof range === 'number' ? range : -1)),
    line1: () => lines.first,
    line2: () => lines.last,
    mods: () => modifiersText(editor),
    range: () => addressCount,
  };
  return command.replacement.replace(CODE, (_code, prefix: string | undefined, written: string) => {
    const [name, style] = [asciiLower(written), prefix && asciiLower(prefix)];
    if (name === 'args') return argumentsText(command, argument, style);
    if (name === 'lt') return '<';
    if (name.startsWith('reg')) return style ? `'${register ?? ''}'` : (register ?? '');
    const value = plain[name]();
    const text = String(typeof value === 'number' && value > MAX_INTEGER ? MAX_INTEGER : value);
    return style ? `"${text}"` : text;
  });
}
