// The mode and the command line, as the status bar shows them.
import { Lock, modeName } from '../../../core/editor';
import type { Context, EditedLine } from '../../../core/modes';
import { type Bytes, countChars, keyNames, toUtf16 } from '../../../foundations/text';
import { awaitsKey } from '../../../subjects/keys/typing';
import { listShownIn } from '../../../subjects/tools/quickfix';
import { renderStatusLine } from '../../../subjects/workspace/windows';
import type { CommandLineView, CursorShape, Prompt, Status } from '../../protocol';

/** By how `mode(1)` starts. */
const LOOKS: readonly (readonly [start: string, label: string, shape: CursorShape])[] = [
  ['no', 'NORMAL', 'underline'],
  ['niI', '(insert)', 'block'],
  ['ni', '(replace)', 'block'],
  ['i', 'INSERT', 'line'],
  ['Rv', 'VREPLACE', 'underline'],
  ['R', 'REPLACE', 'underline'],
  ['v', 'VISUAL', 'thin'],
  ['V', 'VISUAL LINE', 'thin'],
  ['\x16', 'VISUAL BLOCK', 'thin'],
  ['s', 'SELECT', 'thin'],
  ['S', 'SELECT LINE', 'thin'],
  ['\x13', 'SELECT BLOCK', 'thin'],
  ['c', 'COMMAND', 'block'],
  ['t', 'TERMINAL', 'block'],
];

function placeOf(context: Context): string {
  const { tabs, currentTab } = context.layout;
  const places = tabs.length > 1 ? [`tab ${tabs.indexOf(currentTab) + 1}/${tabs.length}`] : [];
  for (const window of currentTab.windows) {
    const list = listShownIn(context, window);
    if (list?.entries.length) places.push(`(${list.index} of ${list.entries.length})`);
  }
  return places.join('  ');
}

export function modeStatus(context: Context, withStatusline: boolean): Status {
  const { input, modes } = context;
  const mode = modeName(context);
  const [, label, cursorShape] = LOOKS.find(([start]) => mode.startsWith(start)) ?? [
    '',
    'NORMAL',
    'block',
  ];
  const unmapped = /^[iRc]/.test(mode) ? '' : input.waitingKeys;
  return {
    label: `-- ${label} --`,
    mode,
    cursorShape,
    pending: toUtf16(keyNames(modes.pendingKeys + unmapped)),
    recording: toUtf16(input.recording?.name ?? ''),
    place: placeOf(context),
    statusline: withStatusline ? toUtf16(renderStatusLine(context)) : '',
  };
}

/** VS Code has started the script that runs, so the keyboard may be anywhere. */
export const startedOutside = new Lock();

const promptOf = ({ prompt }: EditedLine): string =>
  toUtf16(prompt.replace(/^\n+/, '').replaceAll('\n', '  '));

export function questionOf(
  context: Pick<Context, 'commandLine' | 'mode' | 'state'>,
): Prompt | undefined {
  const line = context.commandLine.active;
  if (awaitsKey(context) && startedOutside.isHeld(context))
    return { prompt: 'Vim script waits for a key', text: '', isSecret: false, takesKey: true };
  if (line?.options.prompt === undefined) return undefined;
  const isSecret = line.options.isSecret === true;
  const text = isSecret ? '' : toUtf16(line.text);
  return { prompt: promptOf(line), text, isSecret, takesKey: context.mode.prompt?.[0] === 'r' };
}

export function commandLineView({
  commandLine,
}: Pick<Context, 'commandLine'>): CommandLineView | undefined {
  const line = commandLine.active;
  if (!line) return undefined;
  const shown = (text: Bytes): string =>
    line.options.isSecret ? '*'.repeat(countChars(text)) : toUtf16(text);
  return {
    before: promptOf(line) + shown(line.before),
    after: shown(line.after),
    candidates: line.candidates?.items.map(toUtf16) ?? [],
    selected: line.candidates?.selected ?? -1,
  };
}
