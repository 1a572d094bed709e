import { checkTimestamps, pendingCheck } from '../../editor/io/timestamps';
import { modeName } from '../../editor/modeState';
import { defineSetUp } from '../declare';

export const timestamps = defineSetUp((context) => {
  context.input.idle.subscribe(() => {
    const check = context.state.get(pendingCheck);
    if (!check.isDue || modeName(context) !== 'n') return;
    check.isDue = false;
    context.evaluator.isolated(() => checkTimestamps(context));
  });
});
