// The functions through which script takes part in Insert-mode completion.
import { defineFunction } from '../../../../core/modes';
import { ctrl } from '../../../../foundations/text';
import {
  arg,
  Dict,
  List,
  needsNonNullList,
  optional,
  strict,
  toText,
  types,
  type Value,
} from '../../../../foundations/values';
import { completeOutsideInsert } from '../errors';
import { addedCandidates } from './callbacks';
import { type Candidate, candidateOf, describeCandidate } from './candidates';
import { completionOf } from './completion';
import { menuPlace } from './menuPlace';

export const complete = defineFunction({
  name: 'complete',
  params: [arg.number, strict(arg.list)],
  returns: types.void,
  methodArgument: 2,
  run([column, items], context) {
    const completion = completionOf(context);
    if (!completion || !context.mode.insert) throw completeOutsideInsert();

    if (items.isNull) throw needsNonNullList(2);
    if (column < 1) return;
    const { command } = context;
    const { textLockDepth } = command;
    // It is meant to be called from CTRL-R =, which locks the text for everything else.
    if (!context.input.isExpandingExpression && !context.state.get(addedCandidates).list)
      command.textLockDepth = 0;
    try {
      context.layout.currentBuffer.checkChangeable();
      completion.offer(
        column - 1,
        items.items.flatMap((item) => candidateOf(item) ?? []),
      );
    } finally {
      command.textLockDepth = textLockDepth;
    }
  },
});

export const completeAdd = defineFunction({
  name: 'complete_add',
  params: [arg.oneOf('string', 'dict')],
  returns: types.number,
  run([item], { state }) {
    const { list } = state.get(addedCandidates);
    const candidate = candidateOf(item);
    if (!list || !candidate) return 0;
    if (!candidate.mayRepeat && list.some(({ word }) => word === candidate.word)) return 2;
    list.push(candidate);
    return 1;
  },
});

export const completeCheck = defineFunction({
  name: 'complete_check',
  params: [],
  returns: types.numberBool,
  run(_, { input, state, host }) {
    const asked = state.get(addedCandidates);
    const isLive = input.unattendedDepth === 0;
    const next = isLive && input.hasQueued ? input.peekKey() : undefined;
    if ((isLive && input.isBusy) || next === ctrl('n') || next === ctrl('p')) {
      asked.wasInterrupted = true;
      return 1;
    }
    return Number(host.clock.elapsed() > (asked.deadline ?? Infinity));
  },
});

export const completeInfo = defineFunction({
  name: 'complete_info',
  params: [optional(strict(arg.strings))],
  returns: types.dict(types.any),
  run([what], context) {
    const completion = completionOf(context);
    const menu = completion?.menu;
    const asked = what?.items.map(toText) ?? [
      'mode',
      'pum_visible',
      'items',
      'selected',
      'preinserted_text',
    ];
    const tellsMatch = asked.includes('items') && asked.includes('matches');
    const describe = (candidate: Candidate): Dict => {
      const item = describeCandidate(candidate);
      if (tellsMatch) item.set('match', menu?.shown.includes(candidate) ?? false);
      return item;
    };
    const listed =
      (asked.includes('matches') && !asked.includes('items') ? menu?.shown : menu?.all) ?? [];
    const fields: Record<string, Value | undefined> = {
      mode: completion?.prefix ?? menu?.kind ?? '',
      pum_visible: Number(completion?.isVisible ?? false),
      preinserted_text: completion?.preinserted ?? '',
      items: new List(menu?.all.map(describe)),
      matches: tellsMatch ? undefined : new List(menu?.shown.map(describe)),
      selected: menu?.selected ? listed.indexOf(menu.selected) : -1,
      completed: menu?.selected && describeCandidate(menu.selected),
    };
    return Dict.of(
      Object.fromEntries(Object.entries(fields).filter(([name]) => asked.includes(name))),
    );
  },
});

export const pumvisible = defineFunction({
  name: 'pumvisible',
  params: [],
  returns: types.numberBool,
  run: (_, context) => Number(completionOf(context)?.isVisible ?? false),
});

export const pumGetpos = defineFunction({
  name: 'pum_getpos',
  params: [],
  returns: types.dict(types.any),
  partial: "It measures Vim's imagined screen, not VS Code's",
  run(_, context) {
    const completion = completionOf(context);
    return Dict.of(
      completion?.menu && completion.isVisible
        ? menuPlace(completion.session, completion.menu)
        : {},
    );
  },
});

export const preinserted = defineFunction({
  name: 'preinserted',
  params: [],
  returns: types.numberBool,
  run: (_, context) => Number(!!completionOf(context)?.preinserted),
});
