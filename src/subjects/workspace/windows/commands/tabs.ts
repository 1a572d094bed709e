import { isChanged, specialName } from '../../../../core/buffers';
import { endCommandWindow, type Needs } from '../../../../core/editor';
import { defineCommand } from '../../../../core/modes';
import { withTilde } from '../../../../core/system';
import { invalidArgumentText, invalidRange } from '../../../../foundations/errors';
import { upToBar } from '../../../../script/parser';
import type { Invocation } from '../../../../script/runtime';
import { closeTab } from '../close';
import { enterTab } from '../enter';
import { checkMayChangeLayout } from '../split';
import { switchTab } from '../tabs';

/** The number in an argument such as `3`, `+1`, `$` or `#`. For `:tabmove` it is a gap, so 0 is one too. */
function tabNumberIn(
  { layout }: Needs<'layout'>,
  { argument, count, source }: Invocation,
  isGap = false,
): number | undefined {
  const least = isGap ? 0 : 1;
  if (argument === '') {
    if (count === 0 && !isGap) throw invalidRange();
    const number =
      isGap && count !== undefined && /-\d*[ \t]*tabm/.test(source) ? count - 1 : count;
    if (number !== undefined && number < least) throw invalidRange();
    return number;
  }
  const [, sign, digits] = /^([-+]?)(\d*)$/.exec(argument) ?? [];
  let number = sign === '' ? Number(digits) : NaN;
  if (argument === '$') number = layout.tabs.length;
  else if (argument === '#' && layout.previousTab) number = layout.tabNumber(layout.previousTab);
  else if (sign && digits !== '0')
    number = layout.tabNumber() + Number(sign + (digits || 1)) - Number(isGap && sign === '-');
  if (!(number >= least && number <= layout.tabs.length)) throw invalidArgumentText(argument);
  return number;
}

const NUMBERED = { range: 'tabs', allowsZero: true, argument: upToBar } as const;

export const tabnext = defineCommand({
  name: 'tabn[ext]',
  ...NUMBERED,
  run(invocation, editor) {
    // With one tab page, the number may mean one of the front end's tabs.
    const isOwn = editor.layout.tabs.length > 1 || !/^[1-9]\d*$/.test(invocation.argument);
    if (!isOwn && editor.frontEnd.switchTab?.({ to: Number(invocation.argument) })) return;
    const to = tabNumberIn(editor, invocation);
    switchTab(editor, to === undefined ? { by: 1 } : { to });
  },
});

export const tabprevious = defineCommand({
  name: 'tabp[revious]',
  aliases: ['tabN[ext]'],
  ...NUMBERED,
  range: 'relativeTabs',
  run({ argument, count = 1 }, editor) {
    if (argument !== '' && !/^0*[1-9]\d*$/.test(argument)) throw invalidArgumentText(argument);
    if (count < 1) throw invalidRange();
    switchTab(editor, { by: -(Number(argument) || count) });
  },
});

export const tabfirst = defineCommand({
  name: 'tabfir[st]',
  aliases: ['tabr[ewind]'],
  run: (_, editor) => void switchTab(editor, { to: 1 }),
});

export const tablast = defineCommand({
  name: 'tabl[ast]',
  run: (_, editor) => void switchTab(editor, { to: -1 }),
});

export const tabmove = defineCommand({
  name: 'tabm[ove]',
  ...NUMBERED,
  run(invocation, editor) {
    const { layout } = editor;
    const after = tabNumberIn(editor, invocation, true) ?? layout.tabs.length;
    const others = (tabs: typeof layout.tabs): typeof layout.tabs =>
      tabs.filter((tab) => tab !== layout.currentTab);
    layout.tabs = [
      ...others(layout.tabs.slice(0, after)),
      layout.currentTab,
      ...others(layout.tabs.slice(after)),
    ];
  },
});

export const tabclose = defineCommand({
  name: 'tabc[lose]',
  ...NUMBERED,
  bang: true,
  allowedIn: ['cmdwin'],
  run(invocation, editor) {
    const { layout, frontEnd } = editor;
    if (endCommandWindow(editor, 'cancel')) return;
    if (layout.tabs.length === 1 && frontEnd.quit?.('window', invocation.bang)) return;
    const number = layout.tabs.length > 1 ? tabNumberIn(editor, invocation) : undefined;
    closeTab(editor, layout.tabs[(number ?? layout.tabNumber()) - 1], invocation.bang);
  },
});

export const tabonly = defineCommand({
  name: 'tabo[nly]',
  allowedIn: ['cmdwin'],
  ...NUMBERED,
  bang: true,
  run(invocation, editor) {
    const { layout, messages } = editor;
    if (endCommandWindow(editor, 'cancel')) return;
    if (layout.tabs.length === 1) return messages.show('Already only one tab page');
    checkMayChangeLayout(editor);
    const kept = layout.tabs[(tabNumberIn(editor, invocation) ?? layout.tabNumber()) - 1];
    enterTab(editor, kept);
    for (const tab of layout.tabs) {
      if (tab !== layout.currentTab && layout.tabs.includes(tab))
        closeTab(editor, tab, invocation.bang);
    }
  },
});

export const tabs = defineCommand({
  name: 'tabs',
  allowedIn: ['cmdwin', 'textlock'],
  run(_, editor) {
    const { layout, messages } = editor;
    messages.list('');
    for (const tab of layout.tabs) {
      messages.list(`Tab page ${layout.tabNumber(tab)}`);
      for (const window of tab.windows) {
        const { buffer } = window;
        const name = specialName(buffer) ?? withTilde(editor, buffer.shortName ?? '');
        messages.list(
          `${window === layout.currentWindow ? '>' : ' '} ${isChanged(buffer) ? '+' : ' '} ${name}`,
        );
      }
    }
  },
});
