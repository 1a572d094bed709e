// docs/coverage.md: how each of Vim 9.2's names stands here, read off the declarations.
// vimNames.json holds what `getcompletion()` gives in Vim 9.2.0193.
import { findEvent } from '../src/core/editor/events/events';
import { findOption } from '../src/core/optionTable/lookup';
import { createTerminalHost } from '../src/programs/cli/terminalHost';
import { collectDeclarations } from '../src/programs/engine/declarations';
import { Engine } from '../src/programs/engine/engine';
import { vimTests } from '../src/subjects/tools/vimTests';
import { reasonForMissing, SILENT_EVENTS } from './missing';
import vimNames from './vimNames.json';

type Standing =
  { state: 'working' } | { state: 'partial' | 'accepted without effect' | 'missing'; why: string };
type Declared = { noEffect?: string; partial?: string; unavailable?: string } | undefined;

function standingOf(name: string, declared: Declared): Standing {
  if (!declared || declared.unavailable)
    return { state: 'missing', why: declared?.unavailable ?? reasonForMissing(name) };
  if (declared.noEffect) return { state: 'accepted without effect', why: declared.noEffect };
  return declared.partial ? { state: 'partial', why: declared.partial } : { state: 'working' };
}

function lookups(): Record<keyof typeof vimNames, (name: string) => Declared> {
  const { script } = new Engine(createTerminalHost('.', {}));
  const { functions } = collectDeclarations(vimTests);
  const commands = script.commands.table.all();
  return {
    functions: (name) =>
      functions.find((each) => each.name === name || each.aliases?.includes(name)),
    commands: (name) => commands.find((each) => each.name === name)?.grammar as Declared,
    // Vim's completion counts these two words of `:set` among the options.
    options: (name) =>
      name === 'all'
        ? {}
        : name === 'termcap'
          ? { noEffect: 'There is no terminal.' }
          : findOption(name),
    events: (name) =>
      findEvent(name) && { noEffect: SILENT_EVENTS.find(([names]) => names.test(name))?.[1] },
  };
}

const code = (names: readonly string[]): string => names.map((name) => `\`${name}\``).join(' ');
const capitalised = (word: string): string => word[0].toUpperCase() + word.slice(1);

function section(kind: string, standings: readonly [string, Standing][]): string {
  const byReason = new Map<string, string[]>();
  for (const [name, standing] of standings) {
    const key =
      standing.state === 'working'
        ? ''
        : `${standing.state} | ${standing.why.replaceAll('|', '\\|')}`;
    byReason.set(key, [...(byReason.get(key) ?? []), name]);
  }
  const rows = [...byReason]
    .filter(([key]) => key)
    .sort()
    .map(([key, names]) => `| ${code(names)} | ${key} |`);
  const working = code(byReason.get('') ?? []).replace(/(.{80,}?) /g, '$1\n');
  return `## ${capitalised(kind)}\n\n| name | state | why |\n| --- | --- | --- |\n${rows.join('\n')}\n\nWorking:\n\n${working}\n`;
}

export function coveragePage(): string {
  const kinds = Object.entries(lookups()).map(([kind, find]) => {
    const names = vimNames[kind as keyof typeof vimNames].join(' ').split(' ');
    return {
      kind,
      standings: names.map((name): [string, Standing] => [name, standingOf(name, find(name))]),
    };
  });
  const states = ['working', 'partial', 'accepted without effect', 'missing'];
  const totals = kinds.map(({ kind, standings }) => {
    const counts = states.map(
      (state) => standings.filter(([, standing]) => standing.state === state).length,
    );
    return `| ${[kind, standings.length, ...counts].join(' | ')} |`;
  });
  return [
    "# Vim 9.2's functions, commands, options and events\n",
    '`npm run generate` writes this page from the declarations in the source. "Working" means that it is',
    'implemented, and "partial" that it leaves undone the part of its job that the table names.',
    '[Differences from Vim](differences.md) has the smaller deviations. The `test_*()` functions are in',
    '`bin/vimbue` alone.\n',
    `| | in Vim | ${states.join(' | ')} |\n| --- | --- | --- | --- | --- |\n${totals.join('\n')}\n`,
    ...kinds.map(({ kind, standings }) => section(kind, standings)),
  ].join('\n');
}
