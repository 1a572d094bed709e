// The debugger for Vim script, by clicks in the gutter and VS Code's own keys.
import assert from 'node:assert/strict';
import path from 'node:path';
import { afterEach, it } from 'mocha';
import {
  describeInEditor,
  editor,
  evaluate,
  open,
  problems,
  screenPoint,
  shows,
  type,
  useVimrc,
} from '../../../support/editor/vimbue.mjs';
import { eventually, until } from '../../../support/editor/waiting.mjs';

const LEGACY = `function s:Total(numbers) abort
  let sum = 0
  for number in a:numbers
    " A breakpoint on this comment stops below it.
    let sum += number
  endfor
  return sum
endfunction
autocmd User Count let g:total = s:Total([1, 2, 3])
nnoremap Q <Cmd>doautocmd User Count<CR>
`;

const VIM9 = `vim9script
def Double(number: number): number
  var twice = number * 2
  return twice
enddef
g:doubled = Double(21)
g:last = no_such_name
`;

/** The rows of a view, with a bar between them. */
async function rows(selector) {
  const texts = await editor.page.locator(selector).allInnerTexts();
  return texts.join('|').replace(/\s+/g, ' ');
}
const stack = () => rows('.debug-call-stack .stack-frame');
const variables = () => rows('.debug-variables .monaco-list-row');
const isDebugging = () => editor.api((vscode) => vscode.debug.activeDebugSession !== undefined);

async function clickGutter(line) {
  const [, y] = await screenPoint(line - 1, 0);
  const { x } = await editor.page
    .locator('.editor-group-container.active .glyph-margin')
    .first()
    .boundingBox();
  await editor.page.mouse.click(x + 8, y);
  await until('the breakpoint', () => editor.api((vscode) => vscode.debug.breakpoints.length));
}

async function inConsole(text) {
  await editor.command('workbench.debug.action.focusRepl');
  await until('the console', () =>
    editor.page.evaluate(() => document.activeElement.closest('.repl') !== null),
  );
  await editor.page.keyboard.insertText(text);
  await editor.press('<CR>');
}

describeInEditor('the debugger', () => {
  afterEach(async () => {
    await editor.api(async (vscode) => {
      vscode.debug.removeBreakpoints(vscode.debug.breakpoints);
      await vscode.debug.stopDebugging();
    });
    await eventually(isDebugging, false);
    await editor.command('workbench.view.explorer');
  });

  it('stops in a function that a key reaches through an autocommand', async () => {
    await useVimrc();
    await open('total.vim', LEGACY);
    await clickGutter(4);
    await editor.press('<F5>');
    await eventually(() => evaluate('maparg("Q")'), /Count/);
    await editor.command('workbench.action.focusActiveEditorGroup');
    await editor.press('Q');
    await eventually(stack, /Total.*5:1\|User Auto.*9:1\|mapping.*10:1/);
    await editor.press('<F5>');
    await eventually(variables, /number = 2\|sum = 1/);
    await inConsole('let sum = 100');
    await inConsole('sum * 2');
    await eventually(() => rows('.repl .evaluation-result'), /200/);
    await editor.press('<S-F5>');
    await eventually(() => evaluate('g:total'), 105);
  });

  it('aborts on CTRL-C, and marks no line as an error', async () => {
    await useVimrc();
    await open('aborted.vim', 'let g:first = 1\nlet g:second = 2\n');
    await clickGutter(2);
    await editor.press('<F5>');
    await eventually(stack, /script.*2:1/);
    await editor.command('workbench.action.focusActiveEditorGroup');
    await editor.press('<C-c>');
    await eventually(() => evaluate('v:errmsg'), 'Interrupted');
    assert.equal(await evaluate('exists("g:second")'), 0);
    assert.doesNotMatch((await problems()).join(), /Interrupted/);
  });

  it('steps through Vim9 script and a :def function, and stops at an error', async () => {
    await useVimrc();
    await open('double.vim', VIM9);
    await clickGutter(6);
    await editor.press('<F5>');
    await eventually(stack, /script.*6:1/);
    await editor.command('workbench.action.debug.stepInto');
    await eventually(stack, /Double.*3:1\|script.*6:1/);
    await editor.press('<F10>');
    await eventually(variables, /number = 21\|twice = 42/);
    await inConsole('twice + number');
    await eventually(() => rows('.repl .evaluation-result'), /63/);
    await editor.press('<F5>');
    await eventually(() => rows('.exception-widget'), /E121.*no_such_name/);
    await editor.press('<F5>');
    assert.equal(await evaluate('g:doubled'), 42);
  });

  it('stops only where a condition holds, and leaves the keys working afterwards', async () => {
    await useVimrc();
    await open('condition.vim', `${LEGACY}doautocmd User Count\n`);
    await editor.api(
      (vscode, file) => {
        const place = new vscode.Location(vscode.Uri.file(file), new vscode.Position(4, 0));
        vscode.debug.addBreakpoints([new vscode.SourceBreakpoint(place, true, 'number == 3')]);
      },
      path.join(editor.work, 'condition.vim'),
    );
    await editor.press('<F5>');
    await eventually(variables, /number = 3\|sum = 3/);
    await editor.press('<S-F5>');
    await eventually(isDebugging, false);
    await open('undebugged.txt', 'abc\n');
    await type('x');
    await shows('bc\n');
  });
});
