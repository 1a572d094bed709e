import assert from 'node:assert/strict';
import { describe, it } from 'mocha';
import { createTerminalHost } from '../../../../src/programs/cli/terminalHost';
import { Engine } from '../../../../src/programs/engine/engine';

/** Runs the lines, and gives what they caught. `:redraw` presses CTRL-C. */
function caughtBy(lines: string[]) {
  const host = createTerminalHost(process.cwd(), { input: '', print() {} });
  const { script, messages, globalVariables } = new Engine(host);
  messages.redrawing.subscribe(() => host.interrupt.raise());
  script.execute([
    'py3 kept = 1',
    'try',
    ...lines,
    'catch',
    'let g:caught = v:exception',
    'endtry',
  ]);
  const keepsState = script.evaluate(`py3eval('"kept" in globals()')`);
  host.close();
  return [globalVariables.get('caught'), keepsState];
}

describe('Python', () => {
  it('is stopped by CTRL-C, and keeps its variables', () => {
    const loop = ['py3 << EOF', 'vim.command("redraw")', 'while True: pass', 'EOF'];
    assert.deepEqual(caughtBy(loop), ['Vim:Interrupt', 1]);
  });

  it('is killed if it ignores CTRL-C, and starts afresh', () => {
    const deaf = 'import signal; signal.signal(signal.SIGINT, signal.SIG_IGN)';
    const loop = ['py3 << EOF', deaf, 'vim.command("redraw")', 'while True: pass', 'EOF'];
    assert.deepEqual(caughtBy(loop), ['Vim:Interrupt', 0]);
  });

  it('gives an error when it dies, and starts afresh', () => {
    assert.deepEqual(caughtBy(['py3 import os; os._exit(1)']), ['Vim(py3):Python has ended', 0]);
  });

  it('keeps a child’s output out of its messages to the engine', () => {
    assert.deepEqual(caughtBy(['py3 import os; os.system("echo noise")']), [undefined, 1]);
  });

  it('is missing where $PATH has none', () => {
    const { script } = new Engine(createTerminalHost(process.cwd(), { input: '', print() {} }));
    script.execute('let $PATH = "/nowhere" | silent! py3 pass');
    assert.deepEqual(script.evaluate('has("python3") .. v:errmsg[:3]'), '0E263');
  });
});
