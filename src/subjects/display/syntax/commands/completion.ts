import { completionSources } from '../../../../core/editor';
import { defineSetUp } from '../../../../core/modes';
import type { Bytes } from '../../../../foundations/text';
import { Dict } from '../../../../foundations/values';
import { DEFAULT_GROUPS } from '../defaultGroups';
import { groupsOf, syntaxOf } from '../syntax';
import { SUBCOMMANDS } from './commands';
import { HIGHLIGHT_KEYS, loadColourNames } from './highlight';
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

const ATTRIBUTES =
  'bold standout underline undercurl underdouble underdotted underdashed italic reverse inverse nocombine strikethrough NONE';
const COLOURS =
  'Black Blue Brown Cyan DarkBlue DarkCyan DarkGray DarkGreen DarkMagenta DarkRed DarkYellow ' +
  'Gray Green LightBlue LightCyan LightGray LightGreen LightMagenta LightRed LightYellow ' +
  'Magenta Red White Yellow';

function valuesFor(key: Bytes, guiColours: readonly Bytes[]): Bytes[] {
  if (/^(?:c?term|gui)$/.test(key)) return ATTRIBUTES.split(' ');
  const colours = guiColours.length > 0 ? guiColours : COLOURS.split(' ');
  return /(?:fg|bg|ul|sp)$/.test(key) ? ['fg', 'bg', 'NONE', ...colours] : [];
}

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
      if (named.length === 0) return groups();
      const isLinkTarget = named.length === 1 && words.some((word) => 'link'.startsWith(word));
      return isLinkTarget ? [...groups(), 'NONE'] : [];
    },
  });
  sources.set('highlightSetting', {
    names({ before, typed }) {
      const key = /(\w+)=(?:\S*,)?$/.exec(before)?.[1];
      if (key === undefined) return [...HIGHLIGHT_KEYS.map((each) => `${each}=`), 'NONE'];
      const name = wordsOf(before).find((word) => !'default'.startsWith(word)) ?? '';
      if (key.startsWith('gui')) loadColourNames(context);
      const known = context.vimVariables.get('colornames');
      const named = /^gui(?:fg|bg|sp)$/.test(key) && known instanceof Dict ? known.keys() : [];
      const offered = valuesFor(key, named.filter((each) => !each.includes(' ')).sort());
      const isFresh = typed === '' && before.endsWith('=') && offered.length > 0;
      const current = isFresh ? groupsOf(context).find(name)?.settings.get(key) : undefined;
      return [...new Set(current ? [current, ...offered] : offered)];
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
