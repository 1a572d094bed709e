// Command-line completion, from script.
import { withWindow } from '../../../core/buffers';
import { commandWindow } from '../../../core/editor';
import { type Context, defineFunction } from '../../../core/modes';
import * as opt from '../../../core/optionTable';
import { invalidArgumentText } from '../../../foundations/errors';
import type { Bytes } from '../../../foundations/text';
import { arg, Dict, List, optional, strict, types } from '../../../foundations/values';
import { COMPLETION_NAMES } from '../../../script/runtime';
import { asTyped, findCandidates } from './completion/candidates';
import { commandSpot, locate, spotOfKind } from './completion/locate';
import type { Spot } from './completion/spot';

/** Kinds whose pattern is read as the argument of their command, not as one name. */
const HAS_SUBCOMMANDS = /^(?:menu|sign|cscope|runtime|shellcmdline|filetypecmd)$/;
const PUBLIC_NAMES: Readonly<Record<string, string>> = {
  eventOrGroup: 'event',
  booleanOption: 'option',
};

function spotFor(context: Context, type: Bytes, text: Bytes): Spot | undefined {
  if (type === 'cmdline') return commandSpot(context, text);
  const [kind, name] = type.split(',');
  if (!COMPLETION_NAMES.includes(kind) || kind.startsWith('custom') !== (name !== undefined))
    throw invalidArgumentText(type);
  if (HAS_SUBCOMMANDS.test(kind)) return spotOfKind(context, kind, text);
  return { kind, start: 0, custom: name === undefined ? undefined : { name } };
}

function typeName(spot: Spot | undefined): Bytes {
  if (spot?.custom) return `${spot.kind},${spot.custom.name}`;
  const kind = spot?.kind ?? '';
  return COMPLETION_NAMES.includes(kind) ? kind : (PUBLIC_NAMES[kind] ?? '');
}

/** A line of the command-line window will run in the window that it came from. */
function whereLineRuns<T>(context: Context, work: () => T): T {
  const origin = context.state.get(commandWindow).open?.origin;
  return origin?.isValid && !context.commandLine.active
    ? withWindow(context, origin, work)
    : work();
}

/** The whole lines that the completion key would make of a `:` line. */
export function completedLines(context: Context, line: Bytes): Bytes[] {
  const spot = commandSpot(context, line);
  if (!spot) return [];
  const [before, typed] = [line.slice(0, spot.start), line.slice(spot.start)];
  const names = findCandidates(context, { spot, line, cursor: line.length, appliesIgnore: true });
  return names.map((name) => before + asTyped(context, spot, typed, name));
}

export const getcompletion = defineFunction({
  name: 'getcompletion',
  params: [arg.string, strict(arg.string), optional(arg.bool)],
  returns: types.list(types.string),
  run([line, type, appliesIgnore = false], context) {
    return whereLineRuns(context, () => {
      const spot = spotFor(context, type, line);
      return new List(
        spot && findCandidates(context, { spot, line, cursor: line.length, appliesIgnore }),
      );
    });
  },
});

export const getcompletiontype = defineFunction({
  name: 'getcompletiontype',
  params: [strict(arg.string)],
  returns: types.string,
  run: ([line], context) => typeName(commandSpot(context, line)),
});

export const getcmdcompltype = defineFunction({
  name: 'getcmdcompltype',
  params: [],
  returns: types.string,
  run(_, context) {
    const { active } = context.commandLine;
    return typeName(active && locate(context, active));
  },
});

export const getcmdcomplpat = defineFunction({
  name: 'getcmdcomplpat',
  params: [],
  returns: types.string,
  run(_, context) {
    const { active } = context.commandLine;
    const spot = active && locate(context, active);
    return active && spot ? active.before.slice(spot.start) : '';
  },
});

export const cmdcompleteInfo = defineFunction({
  name: 'cmdcomplete_info',
  params: [],
  returns: types.dict(types.any),
  run(_, { commandLine, options }) {
    const candidates = commandLine.active?.candidates;
    if (!candidates) return new Dict();
    return Dict.of({
      cmdline_orig: candidates.original,
      pum_visible: Number(candidates.isMenu && options.get(opt.wildoptions).includes('pum')),
      selected: candidates.selected,
      matches: new List([...candidates.items]),
    });
  },
});

export const wildmenumode = defineFunction({
  name: 'wildmenumode',
  params: [],
  returns: types.number,
  run: (_, { commandLine }) => Number(commandLine.active?.candidates?.isMenu ?? false),
});

export const wildtrigger = defineFunction({
  name: 'wildtrigger',
  params: [],
  returns: types.void,
  run(_, { commandLine: { active } }) {
    if (active && !active.candidates?.isMenu) active.wantsCompletion = true;
  },
});
