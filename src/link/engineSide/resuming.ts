// After the engine has died, the rest of a sentence must not run as Normal-mode commands.
import type { VisualKind } from '../../core/model';
import { toBytes } from '../../foundations/text';
import type { Activity, Screen } from '../protocol';
import { toArea } from './keys/selections';
import type { EditorLink } from './link';

const VISUAL_KINDS: Readonly<Record<string, VisualKind>> = {
  v: 'v',
  V: 'V',
  '\x16': '\x16',
  s: 'v',
  S: 'V',
  '\x13': '\x16',
};

export function resumeActivity(
  { context, cursors }: EditorLink,
  { mode, commandLine = '' }: Activity,
  { selections }: Screen,
): void {
  if (selections.length === 0) return;
  const kind = VISUAL_KINDS[mode[0]];
  if (mode[0] === 'i') context.mode.resumeInsert = 'i';
  if (mode[0] === 'R') context.mode.resumeInsert = mode[1] === 'v' ? 'v' : 'r';
  cursors.adopt(selections, kind ? 'command' : 'typing');
  if (kind) {
    // A block is one selection a line, from the cursor's to the anchor's.
    const far = selections[kind === '\x16' ? selections.length - 1 : 0];
    if (kind === '\x16') context.layout.currentWindow.otherCursors = [];
    if (kind !== 'v') context.modes.toNormal();
    const [{ anchor }, { cursor }] = [far, selections[0]].map((each) => toArea(context, each));
    if (mode[0] !== 'v') context.modes.select(kind, anchor, cursor, kind !== mode[0]);
  }
  // A control character in it would act as a key.
  if (/^[:/?]\P{Cc}*$/u.test(commandLine))
    context.input.append(toBytes(commandLine), { remap: 'none' });
}
