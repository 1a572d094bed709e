// `:match` and `matchadd()`.
import * as matches from './matches';

export const declarations: readonly object[] = [matches];
