import { upToBar } from '../../script/parser';
import { defineCommand } from '../modes';
import { applySettings } from './setCommand';

const FORMS = [
  ['se[t]', 'both'],
  ['setl[ocal]', 'local'],
  ['setg[lobal]', 'global'],
] as const;

export const set = FORMS.map(([name, reach]) =>
  defineCommand({
    name,
    bang: true,
    argument: upToBar,
    allowedIn: ['sandbox', 'cmdwin', 'textlock'],
    complete: 'option',
    run: ({ argument, bang }, editor) => applySettings(editor, argument, { reach, bang }),
  }),
);
