import { checkTimestamps, pendingCheck } from '../../editor/io/timestamps';
import { modeName } from '../../editor/modeState';
import { starting } from '../../editor/starting';
import { defineSetUp } from '../declare';

/** These take the place of netrw's commands, where the front end has an explorer of its own. */
export const explorerCommands = defineSetUp((editor) => {
  editor.state.get(starting).configured.subscribe(() => {
    if (!editor.frontEnd.revealDirectory) return;
    const target = `fnameescape(empty(<q-args>) ? expand('%:p:h') : expand(<q-args>))`;
    const names = ['Explore', 'Lexplore', 'Sexplore', 'Vexplore', 'Hexplore', 'Texplore'];
    editor.evaluator.execute(
      names.map(
        (name) =>
          `command! -bang -bar -count -nargs=? -complete=dir ${name} execute 'edit' ${target}`,
      ),
    );
  });
});

export const timestamps = defineSetUp((context) => {
  context.input.idle.subscribe(() => {
    const check = context.state.get(pendingCheck);
    if (!check.isDue || modeName(context) !== 'n') return;
    check.isDue = false;
    context.evaluator.isolated(() => checkTimestamps(context));
  });
});
