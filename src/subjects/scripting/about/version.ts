// What Vimbue says of itself.
import { defineCommand } from '../../../core/modes';
import { upToBar } from '../../../script/parser';
import { featureList } from './has';

const allowedIn = ['cmdwin', 'textlock'] as const;
const TITLE = 'VIM - Vi IMproved 9.2 (as Vimbue implements it)';
const COLUMN = 20;

export const version = defineCommand({
  name: 've[rsion]',
  argument: upToBar,
  allowedIn,
  run({ argument }, context) {
    if (argument !== '') return;
    const { messages, vimVariables } = context;
    const features = featureList(context);
    messages.list('');
    messages.list(TITLE);
    messages.list(`Included patches: 1-${Number(vimVariables.get('versionlong')) % 1e4}`);
    messages.list('Features included (+) or not (-):');
    for (let at = 0; at < features.length; at += 4) {
      messages.list(
        features
          .slice(at, at + 4)
          .map((name) => `${name} `.padEnd(COLUMN))
          .join(''),
      );
    }
  },
});

export const intro = defineCommand({
  name: 'int[ro]',
  allowedIn,
  partial: 'It shows the title alone',
  run: (_invocation, { messages }) => messages.list(TITLE),
});
