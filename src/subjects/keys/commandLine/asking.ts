// `input()` and the other ways for script to ask the user.
import { defineFunction } from '../../../core/modes';
import { arg, List, mustBeList, optional, toText, types } from '../../../foundations/values';
import { checkCompletionKind } from './completion/locate';
import { askNumber } from './dialogs';

/** The default answer counts as typed, so a key such as `<Left>` in it has its effect. */
const EDITING_KEY = /[\x01-\x08\x0a-\x1f]|\x80(?:k[bDdhlru]|@7|[\xfc\xfd])/;

export const input = defineFunction({
  name: 'input',
  params: [arg.string, optional(arg.string), optional(arg.string)],
  returns: types.string,
  run([prompt, initial, complete], { commandLine, input }) {
    if (complete !== undefined) checkCompletionKind(complete);
    const { executingRegister } = input;
    const hasKeys = initial !== undefined && EDITING_KEY.test(initial);
    if (hasKeys) input.stuff(initial.replace(/[\r\n\x1b]/g, ' '));
    const answer = commandLine.line(prompt, { initial: hasKeys ? '' : initial, complete });
    input.executingRegister = executingRegister;
    return answer ?? '';
  },
});

export const inputsecret = defineFunction({
  name: 'inputsecret',
  params: [arg.string, optional(arg.string)],
  returns: types.string,
  run: ([prompt, initial], { commandLine }) =>
    commandLine.line(prompt, { initial, isSecret: true }) ?? '',
});

export const inputdialog = defineFunction({
  name: 'inputdialog',
  params: [arg.string, optional(arg.string), optional(arg.string)],
  returns: types.string,
  run: ([prompt, initial, cancelled = ''], { commandLine }) =>
    commandLine.line(prompt, { initial }) ?? cancelled,
});

export const inputlist = defineFunction({
  name: 'inputlist',
  params: [{ ...arg.any, accepts: ['list<string>'] }],
  returns: types.number,
  run([choices], context) {
    if (!(choices instanceof List) || choices.isNull) throw mustBeList('inputlist()');
    for (const choice of choices.items) context.messages.list(toText(choice));
    return askNumber(context);
  },
});

export const confirm = defineFunction({
  name: 'confirm',
  params: [arg.string, optional(arg.string), optional(arg.number), optional(arg.string)],
  returns: types.number,
  partial: 'The `{type}` of the dialog is ignored',
  run: ([message, choices, defaultChoice = 1], { commandLine }) =>
    commandLine.confirm(message, choices || '&Ok', defaultChoice),
});
