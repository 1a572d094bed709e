import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { after, before, describe, it } from 'mocha';
import { runCase } from '../../../support/cases.mjs';

/** The engine blocks this process, so the server has its own. It echoes, and hangs up on "bye". */
const SERVER = `
  const echo = (peer) => peer.on('data', (data) => (/bye/.test(data) ? peer.end() : peer.write(data)));
  const server = require('net').createServer(echo);
  server.listen(0, '127.0.0.1', () => console.log(String(server.address().port)));`;

describe('ch_open()', () => {
  let server, port;
  const open = (options) => `let c = ch_open('127.0.0.1:${port}', ${options})`;
  const probe = (script, ...expressions) =>
    runCase({ text: [''], script, probe: expressions }).probe;

  before(async () => {
    server = spawn(process.execPath, ['-e', SERVER]);
    port = Number((await once(server.stdout, 'data'))[0]);
  });
  after(() => server.kill());

  it('talks JSON with a server, and has no job', () => {
    const got = probe([open('{}')], 'ch_evalexpr(c, [1])', 'ch_info(c).port', 'job_info()');
    assert.deepEqual(got, ['[1]', `${port}`, '[]']);
  });

  it('calls back for each line, and when the server hangs up', () => {
    const script = [
      'let got = []',
      open("#{mode: 'nl', callback: {c, m -> add(g:got, m) == ['a'] ? ch_sendraw(c, 'bye') : 0}}"),
      "call ch_setoptions(c, #{close_cb: {c -> add(g:got, 'closed')}})",
      'call ch_sendraw(c, "a\\n")',
      'while len(got) < 2 | sleep 5m | endwhile',
    ];
    assert.deepEqual(probe(script, 'got', 'ch_status(c)'), ["['a', 'closed']", "'closed'"]);
  });

  it('refuses a bad address, a missing socket and the sandbox', () => {
    const sandboxed = `execute('sandbox ${open('{}').replaceAll("'", '"')}')`;
    const got = probe([], 'ch_open("nope")', 'ch_open("unix:none")', sandboxed);
    assert.deepEqual(got, ['throws E475', 'throws E902', 'throws E48']);
  });

  it('gives a failed channel once the server has gone', async () => {
    server.kill();
    await once(server, 'exit');
    assert.deepEqual(probe([open('{}')], 'ch_status(c)'), ["'fail'"]);
  });
});
