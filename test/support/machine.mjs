// The engine on the real system, with that system's own defaults: its shell, its names, its programs.
import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { on, once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { after, describe } from 'mocha';
import { root } from '../../bin/loadCli.cjs';
import { runInProcess } from './cases.mjs';

const folders = [];
after(() => {
  for (const folder of folders) fs.rmSync(folder, { recursive: true, force: true, maxRetries: 20 });
});

export const describeOnWindows = process.platform === 'win32' ? describe : describe.skip;

/** A new folder, with a space in its name as many users' have. */
export function folderWith(files = {}, parent = os.tmpdir()) {
  const folder = fs.mkdtempSync(path.join(parent, 'vimbue test-'));
  folders.push(folder);
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
  return folder;
}

/** The variables of a user whose home is that folder. Windows has no `$HOME`, and spells `Path` so. */
function variablesFor(home) {
  const usual = Object.entries(process.env).filter(
    ([name]) => !/^(home.*|path|shell|vim.*|xdg.*)$/i.test(name),
  );
  const own =
    process.platform === 'win32'
      ? { Path: process.env.PATH, HOMEDRIVE: home.slice(0, 2), HOMEPATH: home.slice(2) }
      : { PATH: process.env.PATH, HOME: home };
  return { ...Object.fromEntries(usual), ...own, VIMRUNTIME: path.join(root, 'runtime') };
}

/** Starts in `home`, or in `directory`, runs the lines, and gives the value of the last. */
export function inVim(home, lines, { directory = home, variables } = {}) {
  const [script, result] = ['script.vim', 'result'].map((name) => path.join(folderWith(), name));
  const ending = `call writefile([json_encode(${lines.at(-1)})], '${result}')`;
  fs.writeFileSync(script, [...lines.slice(0, -1), ending].join('\n'));
  const args = ['-N', '-i', 'NONE', '-n', '--not-a-term', '--cmd', 'set nomore'];
  const { printed } = runInProcess(
    [...args, '-S', script, '-c', 'qall!'],
    directory,
    { ...variablesFor(home), ...variables },
    '',
    100_000,
  );
  if (/^E\d+:/m.test(printed) || !fs.existsSync(result)) throw new Error(printed);
  return JSON.parse(fs.readFileSync(result, 'utf8'));
}

/** Starts the engine as the extension does, with an empty screen, and gives the expression's value. */
export async function inEngineProcess(home, directory, expression) {
  const child = fork(path.join(root, 'dist/engineProcess.js'), {
    env: variablesFor(home),
    execArgv: [],
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  const settings = { vimrc: '', runtime: '', vscodevim: {}, folders: [directory] };
  Object.assign(settings, { init: [], excludedPlugins: [], vimKeys: [] });
  const storageDirectory = path.join(home, 'storage');
  child.send({
    type: 'start',
    options: { settings, directory, storageDirectory, isTrusted: true },
  });
  const screen = { groups: [null], active: 0, tabs: [], selections: [], arrangements: 0 };
  const request = { expression };
  try {
    for await (const [message] of on(child, 'message', { close: ['exit'] })) {
      assert.notEqual(message.type, 'crashed', message.reason);
      if (message.type === 'answer') return message.error ?? message.value;
      if (message.kind === 'ready')
        child.send({ type: 'call', id: 1, method: 'evaluate', request, sequence: 1 });
      if (message.type === 'request') child.send({ type: 'answer', id: message.id, value: screen });
    }
    assert.fail('The engine ended');
  } finally {
    if (child.kill()) await once(child, 'exit');
  }
}
