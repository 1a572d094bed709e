import { invalidArgumentText } from '../../foundations/errors';
import { required, upToBar } from '../../script/parser';
import { defineCommand } from '../modes';
import { applySettings } from './setCommand';

const BEHAVIOURS = new Map([
  ['mswin', 'selection=exclusive selectmode=mouse,key mousemodel=popup keymodel=startsel,stopsel'],
  ['xterm', 'selection=inclusive selectmode= mousemodel=extend keymodel='],
]);

export const behave = defineCommand({
  name: 'be[have]',
  bang: true,
  argument: required(upToBar),
  allowedIn: ['cmdwin', 'textlock'],
  complete: 'behave',
  run({ argument }, editor) {
    const settings = BEHAVIOURS.get(argument);
    if (!settings) throw invalidArgumentText(argument);
    applySettings(editor, settings, { reach: 'both' });
  },
});

export const optionWindow = defineCommand({
  name: 'opt[ions]',
  run(_, { evaluator, environment, command }) {
    const { tab, vertical, split } = command.modifiers;
    environment.set(
      'OPTWIN_CMD',
      [tab !== undefined && 'tab', vertical && 'vertical', split].filter(Boolean).join(' '),
    );
    evaluator.source(`${environment.get('VIMRUNTIME')}/optwin.vim`);
  },
});
