// Quickfix and location lists, `:make` and `:grep`.
import * as getList from './getList';
import * as moving from './moving';
import * as reading from './reading';
import * as setList from './setList';
import * as showing from './showing';
import * as vimgrep from './vimgrep';

export { listChanged } from './changes';
export { ensureStack, Entry } from './lists';
export { listShownIn } from './window';

export const declarations: readonly object[] = [
  getList,
  moving,
  reading,
  setList,
  showing,
  vimgrep,
];
