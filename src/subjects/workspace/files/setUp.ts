import { modeName } from '../../../core/editor';
import { defineSetUp } from '../../../core/modes';
import { checkTimestamps, pendingCheck } from './io/timestamps';

export const timestamps = defineSetUp((context) => {
  context.input.idle.subscribe(() => {
    const check = context.state.get(pendingCheck);
    if (!check.isDue || modeName(context) !== 'n') return;
    check.isDue = false;
    context.evaluator.isolated(() => checkTimestamps(context));
  });
});
