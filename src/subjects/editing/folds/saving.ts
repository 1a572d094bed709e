import type { Window } from '../../../core/model';
import * as opt from '../../../core/optionTable';
import type { Bytes } from '../../../foundations/text';
import { eachFold } from './fold';
import { foldsIn } from './windowFolds';

/** For a view or a session: the commands that make a window's manual folds, and open and close its folds as they are now. */
export function commandsForFolds(window: Window): Bytes[] {
  const folds = foldsIn(window);
  const making: Bytes[] = [];
  const opening: Bytes[] = [];
  const closing: Bytes[] = [];
  eachFold(folds?.folds ?? [], (fold, depth) => {
    making.unshift(`sil! ${fold.first},${fold.last}fold`);
    if (!folds?.isManual) return;
    const isShut = folds.isShut(fold, depth);
    const isShutByLevel = depth >= window.options.get(opt.foldlevel);
    // A closed fold is opened too, so that those inside it can be reached.
    if (isShutByLevel && (!isShut || fold.children.length > 0))
      opening.push(String(fold.first), 'sil! normal! zo');
    if (isShut && (!isShutByLevel || fold.children.length > 0))
      closing.unshift(String(fold.first), 'sil! normal! zc');
  });
  const isManual = window.options.get(opt.foldmethod) === 'manual';
  return [
    ...(isManual ? ['silent! normal! zE', ...making, 'let &fdl = &fdl'] : []),
    ...opening,
    ...closing,
  ];
}
