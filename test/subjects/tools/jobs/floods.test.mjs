// A job that writes without pause is read no faster than script takes its output.
import assert from 'node:assert/strict';
import { describe, it } from 'mocha';
import { runCase } from '../../../support/cases.mjs';

const probe = (script, ...expressions) => runCase({ text: [''], script, probe: expressions }).probe;

describe('a job that floods', () => {
  it('waits while script is busy, and goes on afterwards', () => {
    const script = [
      'let [got, done] = [0, tempname()]',
      "let Count = {_, text -> execute('let g:got += ' .. len(text))}",
      "let job = job_start(['sh', '-c', 'head -c 20000000 /dev/zero; touch $0', done], #{mode: 'raw', out_cb: g:Count})",
      "call system('sleep 0.5')",
      'let early = filereadable(done)',
      "while ch_status(job) != 'closed' | sleep 5m | endwhile",
    ];
    assert.deepEqual(probe(script, 'early', 'got'), ['0', '20000000']);
  });

  it('lets a sleep end, and its status be asked', () => {
    const script = [
      "let jobs = range(3)->map({-> job_start('yes', #{out_cb: {-> 0}})})",
      'sleep 50m',
      'let status = job_status(jobs[0])',
      'call map(jobs, {_, job -> job_stop(job)})',
    ];
    assert.deepEqual(probe(script, 'status'), ["'run'"]);
  });

  it('has all its output delivered before its exit', () => {
    const script = [
      'let [got, atExit] = [[], []]',
      "call job_start('seq 100000', #{out_cb: {_, line -> add(g:got, line)}, exit_cb: {-> add(g:atExit, len(g:got))}})",
      'while empty(atExit) | sleep 5m | endwhile',
    ];
    assert.deepEqual(probe(script, 'atExit'), ['[100000]']);
  });
});
