import type { Needs } from '../../../core/editor';
import * as opt from '../../../core/optionTable';

const [RULER_CELLS, COMMAND_CELLS] = [18, 11];

/** Sets `v:echospace`: the cells of the last line that the ruler and 'showcmd' leave. */
export function measureEchoSpace({
  options,
  layout,
  vimVariables,
}: Needs<'layout' | 'options' | 'vimVariables'>): void {
  const choice = options.get(opt.laststatus);
  const hasStatusLine = choice > 1 || (choice === 1 && !layout.currentTab.root.window);
  const ruler = options.get(opt.ruler) && !hasStatusLine ? RULER_CELLS : 0;
  const showsKeys = options.get(opt.showcmd) && options.get(opt.showcmdloc) === 'last';
  const keys = showsKeys ? COMMAND_CELLS - Number(ruler > 0) : 0;
  vimVariables.set('echospace', Math.max(options.get(opt.columns) - ruler - keys - 1, 0));
}
