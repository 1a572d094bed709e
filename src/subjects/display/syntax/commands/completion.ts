import { completionSources } from '../../../../core/editor';
import { defineSetUp } from '../../../../core/modes';
import type { Bytes } from '../../../../foundations/text';
import { DEFAULT_GROUPS } from '../defaultGroups';
import { groupsOf, syntaxOf } from '../syntax';
import { SUBCOMMANDS } from './commands';
import { HIGHLIGHT_KEYS } from './highlight';
import { STATEMENT_READERS } from './statements';

const ARGUMENTS: ReadonlyMap<string, readonly string[]> = new Map([
  ['case', ['ignore', 'match']],
  ['spell', ['default', 'notoplevel', 'toplevel']],
  [
    'sync',
    'ccomment clear fromstart linebreaks= linecont lines= match maxlines= minlines= region'.split(
      ' ',
    ),
  ],
]);

const wordsOf = (text: Bytes): Bytes[] => text.split(/[ \t]+/).filter(Boolean);

export const syntaxSubcommands = (): Bytes[] =>
  [...SUBCOMMANDS.keys(), ...STATEMENT_READERS.keys()].filter(Boolean);

export const offerNames = defineSetUp((context) => {
  const sources = context.state.get(completionSources);
  const groups = (): Bytes[] =>
    groupsOf(context).all.flatMap(({ name, isCleared }) =>
      isCleared && !DEFAULT_GROUPS.has(name) ? [] : name,
    );
  sources.set('highlight', { names: () => [...groups(), 'NONE'] });
  sources.set('highlightCommand', {
    names({ before }) {
      const words = wordsOf(before);
      if (words.length === 0) return [...groups(), 'clear', 'default', 'link'];
      const named = words.filter(
        (word) => !['clear', 'default', 'link'].some((keyword) => keyword.startsWith(word)),
      );
      const wantsKey = named.length > 0 && named.length === words.length;
      if (wantsKey) return HIGHLIGHT_KEYS.map((key) => `${key}=`);
      if (named.length === 0) return groups();
      const isLinkTarget = named.length === 1 && words.some((word) => 'link'.startsWith(word));
      return isLinkTarget ? [...groups(), 'NONE'] : [];
    },
  });
  sources.set('syntaxCommand', {
    names({ before, typed }) {
      const [name] = wordsOf(before);
      if (name === undefined) return syntaxSubcommands();
      const clusters = [...syntaxOf(context).definitions.clusters.values()];
      return (
        ARGUMENTS.get(name) ??
        (typed[0] === '@' ? clusters.map((cluster) => `@${cluster.name}`) : groups())
      );
    },
  });
});
