// Where terminal buffers differ from others.
import { displayOf } from '../../../core/display';
import { keyClaims } from '../../../core/editor';
import { defineSetUp } from '../../../core/modes';
import { checkOption, onOptionSet } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import { cannotBeModifiable } from './errors';
import { paintTerminal } from './painting';
import { terminalOf } from './terminal';

export const wiring = defineSetUp((context) => {
  const { buffers, layout, events, state } = context;
  buffers.unloading.subscribe((buffer) => terminalOf(buffer)?.release());
  // With its first change, the buffer of a finished job becomes an ordinary one.
  buffers.surroundings.willChange.subscribe((buffer) => {
    if (!buffer.terminal) return;
    terminalOf(buffer)?.release();
    buffer.options.set(opt.buftype, '');
  });
  checkOption(context, opt.modifiable, ({ buffer: { terminal }, value, reach }) => {
    if (value && reach !== 'global' && (terminal?.isRunning || terminal?.isInNormalMode))
      throw cannotBeModifiable();
  });
  onOptionSet(context, opt.termwinscroll, ({ buffer, value }) =>
    terminalOf(buffer)?.console.emulator.limitScrollback(value),
  );
  events.blocking.subscribe(() => {
    for (const { buffer } of layout.currentTab.windows) terminalOf(buffer)?.followWindows();
  });
  displayOf(context).painters.push({ layer: 'terminal', paint: paintTerminal });
  const resume = (): boolean => {
    const terminal = terminalOf(layout.currentBuffer);
    if (!terminal?.isInNormalMode) return false;
    terminal.enterJobMode();
    return true;
  };
  for (const key of 'iaIA') state.get(keyClaims).set(key, resume);
});
