// The last search, where other subjects meet it: the `/` register, ranges, autocommands and 'hlsearch'.
import { defineCommand, defineSetUp } from '../../../core/modes';
import { onOptionSet } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import { lastSearchPattern, searchMemory, setLastSearchPattern } from '../../../core/patterns';
import { searchAddresses } from '../../../script/runtime';
import { lastPatternAddress, searchAddress } from './search';

export const lastSearch = defineSetUp((editor) => {
  const memory = searchMemory(editor);
  editor.registers.sources.set('/', {
    read: () => lastSearchPattern(editor),
    write: (source) => setLastSearchPattern(editor, source),
  });
  editor.state.set(searchAddresses, {
    byPattern: (...args) => searchAddress(editor, ...args),
    byLastPattern: (...args) => lastPatternAddress(editor, ...args),
  });
  editor.autocommands.keepers.push(() => memory.keep());
  onOptionSet(editor, opt.hlsearch, () => (memory.isHighlightOff = false));
});

export const nohlsearch = defineCommand({
  name: 'noh[lsearch]',
  allowedIn: ['sandbox', 'cmdwin', 'textlock'],
  run(_, editor) {
    searchMemory(editor).isHighlightOff = true;
  },
});
