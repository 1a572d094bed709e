import type { Editor } from '../../../core/editor';
import type { UndoStep } from '../../../core/model';
import { type Command, defineCommand, defineNormalCommand } from '../../../core/modes';
import { invalidArgumentText } from '../../../foundations/errors';
import { upToBar } from '../../../script/parser';
import { noSuchUndoNumber, undojoinAfterUndo } from './errors';
import { stepByCount, stepByTime, stepByWrites } from './targets';
import { describeAge, Journey, undoOrRedo } from './travel';
import { undoTreeOf } from './tree';

const SECONDS: Readonly<Record<string, number>> = { s: 1, m: 60, h: 3600, d: 86400 };

function travelTo(context: Editor, target: UndoStep | undefined, isAbsolute: boolean): void {
  const journey = new Journey(context);
  journey.goTo(target);
  journey.report(isAbsolute);
}

function travelBy(context: Editor, amount: number, unit: string): void {
  const tree = undoTreeOf(context.layout.currentBuffer);
  let target: UndoStep | undefined;
  if (unit === '') target = stepByCount(tree, amount);
  else if (unit === 'f') target = stepByWrites(tree, amount);
  else target = stepByTime(tree, amount * SECONDS[unit]);
  if (target !== tree.current) return travelTo(context, target, false);
  tree.sync();
  context.messages.show(`Already at ${amount < 0 ? 'oldest' : 'newest'} change`);
}

export const undoKey = defineNormalCommand({
  keys: ['u', '<Undo>'],
  run: ({ count }, context) => undoOrRedo(context, 'undo', count ?? 1),
});

export const redoKey = defineNormalCommand({
  keys: ['<C-R>'],
  run: ({ count }, context) => undoOrRedo(context, 'redo', count ?? 1),
});

export const travelKeys = defineNormalCommand({
  keys: ['g-', 'g+'],
  run: ({ keys, count = 1 }, context) => travelBy(context, keys === 'g-' ? -count : count, ''),
});

export const undoLine = defineNormalCommand({
  keys: ['U'],
  run(_, { layout }) {
    const { currentWindow: window, currentBuffer: buffer } = layout;
    const saved = buffer.undo.savedLine;
    window.wantedColumn = undefined;
    if (!saved || saved.line > buffer.lineCount) return false;
    const { line } = saved;
    const col = window.cursor.line === line ? window.cursor.col : saved.col;
    const text = buffer.line(line);
    buffer.setLine(line, saved.text, 0, 'restored');
    buffer.undo.savedLine = { line, text, col };
    window.moveTo({ line, col: saved.col });
  },
});

export const undo = defineCommand({
  name: 'u[ndo]',
  range: 'other',
  count: true,
  allowsZero: true,
  allowedIn: ['cmdwin'],
  run({ count }, context) {
    if (count === undefined) return void undoOrRedo(context, 'undo', 1);
    const steps = undoTreeOf(context.layout.currentBuffer).steps();
    const target = steps.find((step) => step.sequence === count);
    if (!target && count !== 0) throw noSuchUndoNumber(count);
    travelTo(context, target, true);
  },
});

export const redo = defineCommand({
  name: 'red[o]',
  allowedIn: ['cmdwin'],
  run: (_, context) => void undoOrRedo(context, 'redo', 1),
});

export const undojoin = defineCommand({
  name: 'undoj[oin]',
  allowedIn: ['cmdwin'],
  run(_, { layout }) {
    const tree = undoTreeOf(layout.currentBuffer);
    if (tree.childrenOf(tree.current).length > 0) throw undojoinAfterUndo();
    tree.isOpen = tree.current !== undefined;
  },
});

const timeTravel = (name: string, sign: number): Command =>
  defineCommand({
    name,
    argument: upToBar,
    allowedIn: ['cmdwin'],
    run({ argument }, context) {
      const match = /^(?:(\d+)([smhdf]?))?$/.exec(argument);
      if (!match) throw invalidArgumentText(argument);
      travelBy(context, sign * Number(match[1] ?? 1), match[2] ?? '');
    },
  });

export const earlier = timeTravel('ea[rlier]', -1);
export const later = timeTravel('lat[er]', 1);

export const undolist = defineCommand({
  name: 'undol[ist]',
  allowedIn: ['cmdwin'],
  run(_, context) {
    const steps = undoTreeOf(context.layout.currentBuffer).steps();
    const leaves = steps.filter((step) => step.children.length === 0);
    if (leaves.length === 0) return context.messages.show('Nothing to undo');
    context.messages.list('number changes  when               saved');
    for (const leaf of leaves.sort((a, b) => a.sequence - b.sequence)) {
      let depth = 0;
      for (let step: UndoStep | undefined = leaf; step; step = step.parent) depth++;
      const numbers = `${String(leaf.sequence).padStart(6)} ${String(depth).padStart(7)}`;
      const row = `${numbers}  ${describeAge(context, leaf)}`;
      const saved = String(leaf.saveNumber).padStart(3);
      context.messages.list(leaf.saveNumber > 0 ? `${row.padEnd(33)}  ${saved}` : row);
    }
  },
});
