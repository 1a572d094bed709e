// The mode and the command line, as the status bar shows them.
import { modeName } from '../../../core/editor';
import type { Context } from '../../../core/modes';
import { type Bytes, countChars, keyNames, toUtf16 } from '../../../foundations/text';
import { listShownIn } from '../../../subjects/tools/quickfix';
import { renderStatusLine } from '../../../subjects/workspace/windows';
import type { CommandLineView, CursorShape, Status } from '../../protocol';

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

export function commandLineView({
  commandLine,
  mode,
}: Pick<Context, 'commandLine' | 'mode'>): CommandLineView | undefined {
  const line = commandLine.active;
  if (!line) return undefined;
  const shown = (text: Bytes): string =>
    line.options.isSecret ? '*'.repeat(countChars(text)) : toUtf16(text);
  const prompt = toUtf16(line.prompt.replace(/^\n+/, '').replaceAll('\n', '  '));
  const isSecret = line.options.isSecret === true;
  const text = isSecret ? '' : toUtf16(line.text);
  const question = { prompt, text, isSecret, takesKey: mode.prompt?.[0] === 'r' };
  return {
    question: line.options.prompt === undefined ? undefined : question,
    before: prompt + shown(line.before),
    after: shown(line.after),
    candidates: line.candidates?.items.map(toUtf16) ?? [],
    selected: line.candidates?.selected ?? -1,
  };
}
