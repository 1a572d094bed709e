import assert from 'node:assert/strict';
import { describe, it } from 'mocha';
import { runCase } from '../../../support/cases.mjs';

describe('a job that ends at once', () => {
  it('is not reported from within job_info(), before script has taken note of it', () => {
    const { probe } = runCase({
      script: [
        'let g:seen = []',
        "let g:job = job_start('true', {'exit_cb': {-> add(g:seen, 'exit')}})",
        "while job_info(g:job).status == 'run' | endwhile",
        "call add(g:seen, 'noted')",
        'while len(g:seen) < 2 | sleep 10m | endwhile',
      ],
      probe: ['g:seen'],
    });
    assert.deepEqual(probe, ["['noted', 'exit']"]);
  });
});
