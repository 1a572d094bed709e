// The last search, where other subjects meet it: the `/` register, ranges, autocommands and 'hlsearch'.
import { onOptionSet } from '../../editor/options/hooks';
import { lastSearchPattern, searchMemory, setLastSearchPattern } from '../../editor/search/memory';
import { lastPatternAddress, searchAddress } from '../../editor/search/search';
import * as opt from '../../options/all';
import { searchAddresses } from '../../script/ranges';
import { defineCommand, defineSetUp } from '../declare';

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
