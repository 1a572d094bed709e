import assert from 'node:assert/strict';
import { createTerminalHost } from '../../../src/programs/cli/terminalHost';
import { Engine } from '../../../src/programs/engine/engine';
import { renderStatusLine } from '../../../src/subjects/workspace/windows/statusLine';

function render(format) {
  const engine = new Engine(createTerminalHost('.', {}));
  engine.evaluator.execute([
    'file a.c',
    'call setline(1, ["one", "two"])',
    '2',
    `let &statusline = '${format}'`,
  ]);
  return renderStatusLine(engine);
}

describe("'statusline'", () => {
  it('fills in items, with their widths', () => {
    assert.equal(render('%t%m %3l/%-3L|%03c %p%%'), 'a.c[+]   2/2  |001 100%');
  });

  it('evaluates expressions, and drops colours and empty groups', () => {
    assert.equal(render('%#Error#%{1 + 1}%( <%r>%)%( [%{%"%l"%}]%)'), '2 [2]');
  });

  it('shows nothing for an expression that fails', () => {
    assert.equal(render('%{missing}'), '');
  });
});
