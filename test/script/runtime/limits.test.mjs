// Where Vimbue has limits of its own, or is kinder than Vim.
import assert from 'node:assert/strict';
import { describe, it } from 'mocha';
import { runCase } from '../../support/cases.mjs';

const probe = (spec) => {
  const outcome = runCase(spec);
  return outcome.crashed ?? outcome.probe;
};

describe('limits', () => {
  it('turns a full JavaScript stack into an error', () => {
    const script = ['set maxfuncdepth=1000000', 'function Deep()', 'return Deep()', 'endfunction'];
    assert.deepEqual(probe({ script, probe: ['Deep()', '1'] }), ['throws E169', '1']);
  });

  it('refuses values that cannot fit', () => {
    const huge = ["repeat('ab', 1000000000)", 'range(10000000000)', 'repeat([1], 10000000000)'];
    assert.deepEqual(probe({ probe: huge }), ['throws E1240', 'throws E342', 'throws E342']);
  });

  it('refuses a match that has too many ways back', () => {
    const match = String.raw`match(repeat('ab', 20000000), '\v((a)|(b))*\1\d')`;
    assert.deepEqual(probe({ probe: [match] }), ['throws E363']);
  });

  it('stops a String that doubles for ever', () => {
    const script = [
      'function Grow()',
      "let s = 'x'",
      'while 1',
      'let s .= s',
      'endwhile',
      'endfunction',
    ];
    assert.deepEqual(probe({ script, probe: ['Grow()'] }), ['throws E1240']);
  });

  it('lets an interrupt out of a compiled loop, through :finally', () => {
    const script = [
      'try',
      '  try',
      '    for i in range(1000)',
      '      if i == 500 | call interrupt() | endif',
      '    endfor',
      '  finally',
      '    let g:at = i',
      '  endtry',
      'catch /^Vim:Interrupt$/',
      '  let g:caught = 1',
      'endtry',
    ];
    assert.deepEqual(probe({ script, probe: ['[g:at, g:caught]'] }), ['[500, 1]']);
  });
});

describe('scripts as editors save them', () => {
  const text = `" caf\u00e9\nlet g:list = [1,\n  \\ 2]\nlet g:name = 'x'\n`;
  const variants = {
    'CR LF': Buffer.from(text.replaceAll('\n', '\r\n')),
    'CR LF on all but its last line': Buffer.from(text.replace(/\n(?!$)/g, '\r\n')),
    'a byte order mark': Buffer.from(`\ufeff${text}`),
    'UTF-16': Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
    'UTF-16, big-endian': Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    'Latin-1 in a comment': Buffer.from(text, 'latin1'),
    'no final newline': Buffer.from(text.slice(0, -1)),
  };
  for (const [name, bytes] of Object.entries(variants)) {
    it(`sources one with ${name}`, () => {
      const files = { 'saved.vim': { base64: bytes.toString('base64') } };
      const probes = ["execute('source saved.vim')", '[g:list, g:name]'];
      assert.deepEqual(probe({ files, probe: probes }), ["''", "[[1, 2], 'x']"]);
    });
  }
});
