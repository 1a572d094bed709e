// Vi's open mode, which Vim only simulates; see `:help :open`.
import { defineCommand } from '../../../core/modes';
import { compilePattern, isMagic } from '../../../core/patterns';
import { jumpToLine } from '../../../core/places';
import { readDelimited } from '../../../foundations/regex';
import { restOfLine } from '../../../script/parser';
import { noMatchAtAll } from '../../workspace/arguments';
import { editFile } from '../../workspace/files';

export const open = defineCommand({
  name: 'o[pen]',
  range: 'lines',
  bang: true,
  argument: restOfLine,
  run({ argument, bang, lines }, context) {
    const { commandLine, layout } = context;
    const window = layout.currentWindow;
    const { isInExMode } = commandLine;
    const name = argument[0] === '/' ? '' : argument;
    commandLine.exMode = undefined;
    jumpToLine(context, lines.last);
    if (argument[0] === '/') {
      const magic = isMagic(context);
      const { pattern } = readDelimited(argument, 1, '/', magic);
      const match = compilePattern(context, pattern, undefined, magic).lineMatcher(window.buffer)(
        lines.last,
        0,
      );
      if (!match) throw noMatchAtAll();
      window.moveTo({ line: lines.last, col: match.start });
    }
    if (name || !isInExMode) editFile(context, { name: name || undefined, force: bang });
  },
});
