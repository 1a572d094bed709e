// When a command is over, and what it leaves behind.
import assert from 'node:assert/strict';
import { describe, it } from 'mocha';
import { runCase } from '../../../support/cases.mjs';

const probe = (script, ...expressions) =>
  runCase({ text: ['a'], script, probe: expressions }).probe;
const until = (condition) =>
  `for _ in range(2000) | if ${condition} | break | endif | sleep 5m | endfor`;

describe('a shell command', () => {
  it('ends with its shell, though a child holds the output open', () => {
    // The child ends only after the script has gone on.
    const child = '(for n in $(seq 400); do test -e go && exec touch late; sleep 0.05; done) &';
    const script = [
      `let said = system('${child} echo one')`,
      `%!${child} echo two`,
      `silent !${child}`,
      "call writefile([], 'go')",
      until("filereadable('late')"),
    ];
    assert.deepEqual(probe(script, 'trim(said)', 'getline(1)', "filereadable('late')"), [
      "'one'",
      "'two'",
      '1',
    ]);
  });

  it('has no pipe for its input unless it is given some', () => {
    assert.deepEqual(probe([], "system('test -c /dev/stdin && printf device')"), ["'device'"]);
  });
});

describe('job_stop()', () => {
  it('ends a descendant that has left the group', () => {
    const inner =
      'trap "touch ended; exit" TERM; touch began; for n in $(seq 400); do sleep 0.05; done';
    const script = [
      `let job = job_start(['sh', '-c', 'setsid sh -c "$0"; true', '${inner}'])`,
      until("filereadable('began')"),
      'call job_stop(job)',
      until("filereadable('ended')"),
    ];
    assert.deepEqual(probe(script, "filereadable('ended')"), ['1']);
  });
});
