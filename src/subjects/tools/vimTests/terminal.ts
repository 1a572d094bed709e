// `bin/vimbue` draws nothing, but tests can tell which terminal Vim believes that it has.
import { defineSetUp } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { TerminalReplies } from './terminalReplies';

export const terminal = defineSetUp((context) => {
  const { frontEnd, options } = context;
  const replies = new TerminalReplies(context);
  frontEnd.decodeTyped = (keys) => replies.remove(keys);
  // Vim's completion menu needs colours, which a dumb terminal lacks.
  frontEnd.canShowMenu = () => options.get(opt.term) !== 'dumb';
});
