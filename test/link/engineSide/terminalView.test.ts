// What passes between a process and one of VS Code's terminals.
import assert from 'node:assert/strict';
import { describe, it } from 'mocha';
import { View } from '../../../src/link/engineSide/terminal/view';
import { readInput } from '../../../src/link/extension/terminal/input';
import { STATUS_QUERY } from '../../../src/link/protocol';

describe('a terminal view', () => {
  for (const [kind, unit] of Object.entries({
    lines: 'one\r\n',
    colours: '\x1b[31mx',
    accents: '\xc3\xa9',
  })) {
    it(`holds a flood of ${kind} back until it is drawn, and cuts nothing in two`, () => {
      let [sent, isReady] = ['', true];
      const channel = { tell: (_: string, { data }: { data: string }) => (sent += data) };
      const view = new View(channel as never, 'uri', undefined as never);
      while (isReady && sent.length < 2e6) {
        isReady = false;
        view.write(unit.repeat(1000));
        view.whenReady(() => (isReady = true));
      }
      assert.ok(sent.length < 1e6);
      assert.ok(
        sent
          .split(STATUS_QUERY)
          .slice(1)
          .every((rest) => rest.startsWith(unit) || rest[0] === '\n'),
      );
      view.take({ what: 'caughtUp' });
      assert.ok(isReady);
    });
  }

  it('tells keys from replies and from pastes', () => {
    const read = (data: string) => Object.values(readInput(data)).at(-1);
    const chunks = {
      '\x1bOA': '<Up>',
      '\x1b[1;6D': '<S-C-Left>',
      '\x1b[24~': '<F12>',
      '\x1b[119;5u': '\x17',
      '\x1b[12;40R': 'reply',
      '\x1b[?1;2c': 'reply',
      '\x1b]11;rgb:0000/0000/0000\x1b\\': 'reply',
      '\x1b[200~a\x1b[201~': 'raw',
      '\x1b[<0;3;4M': 'raw',
      '\x1b]': 'raw',
    };
    assert.deepEqual(Object.keys(chunks).map(read), Object.values(chunks));
  });
});
