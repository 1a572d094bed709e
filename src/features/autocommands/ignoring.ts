import { invalidArgument } from '../../base/errors/common';
import { concernsWindow, findEvent } from '../../editor/autocommands/events';
import { checkOption } from '../../editor/options/hooks';
import * as opt from '../../options/all';
import { defineSetUp } from '../declare';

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
