// `g@`; see `:help :map-operator`.
import { defineOperator, lastByteAt } from '../../../core/modes';
import { optionCallback } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import { Walker } from '../../../core/places';
import { operatorFuncEmpty } from './errors';

const MOTION_TYPES = { charwise: 'char', linewise: 'line', blockwise: 'block' } as const;

export const callFunction = defineOperator({
  keys: ['g@'],
  changesText: false,
  isRepeatable: () => true,
  apply(operation, context) {
    const callback = optionCallback(context, opt.operatorfunc);
    if (!callback) throw operatorFuncEmpty();
    const buffer = context.layout.currentBuffer;
    const { start, end, kind } = operation;
    const isInclusive = operation.isInclusive && !operation.isExclusiveBlock;
    const last = new Walker(buffer, end);
    if (kind !== 'linewise' && !isInclusive) last.previous();
    const isOnBreak = last.position.col > 0 && last.position.line < end.line;
    if (isOnBreak) last.previous();
    const saved = [buffer.marks.get('['), buffer.marks.get(']')];
    buffer.marks.setChanged(
      start,
      isInclusive && kind !== 'linewise' ? lastByteAt(buffer, end) : last.position,
    );
    context.mode.operatorIsVirtual = undefined;
    context.frontEnd.followCursor?.();
    const restoreRepeat = context.modes.repeater.keep();
    context.evaluator.call(callback, [MOTION_TYPES[kind]]);
    restoreRepeat();
    if (context.command.modifiers.lockmarks && saved[0] && saved[1])
      buffer.marks.setChanged(saved[0], saved[1]);
  },
});
