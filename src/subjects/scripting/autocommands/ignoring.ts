import { concernsWindow, findEvent } from '../../../core/editor';
import { defineSetUp } from '../../../core/modes';
import { checkOption } from '../../../core/options';
import * as opt from '../../../core/optionTable';
import { invalidArgument } from '../../../foundations/errors';

export const ignoredEvents = defineSetUp((editor) => {
  for (const option of [opt.eventignore, opt.eventignorewin]) {
    checkOption(editor, option, ({ value }) => {
      for (const name of value.split(',').filter((each) => !/^(all)?$/i.test(each))) {
        const event = findEvent(name.replace(/^-/, ''));
        if (!event || (option === opt.eventignorewin && !concernsWindow(event)))
          throw invalidArgument();
      }
    });
  }
});
