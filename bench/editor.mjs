// Vimbue in a real VS Code, beside plain VS Code and beside another extension's VSIX.
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { vsix } from '../scripts/package.mjs';
import { Editor, writeTree } from '../test/support/editor/editor.mjs';
import { until } from '../test/support/editor/waiting.mjs';
import { printTable, ratio } from './figures.mjs';
import { lines, openFresh, timeUntilText, typeSlowly } from './keyLatency.mjs';

export async function inEditor(setUp, work) {
  const editor = await Editor.start({
    ...setUp,
    work: { 'first.txt': '' },
    home: { '.vimrc': '', ...setUp.home },
  });
  try {
    if (setUp.vsix)
      await until(
        'Normal mode',
        async () => {
          await editor.open('first.txt');
          return /NORMAL/.test(await editor.shown('.statusbar-item'));
        },
        60_000,
      );
    // This answers once Vimbue Local has the keys.
    if (Array.isArray(setUp.vsix)) await editor.command('vimbue.localStarted');
    // The window goes on loading its parts.
    await sleep(2500);
    return await work(editor);
  } finally {
    await editor.stop();
  }
}

async function timeMacro(editor) {
  await openFresh(editor, 'macro.txt', lines(5000));
  await typeSlowly(editor, 'qqA;<Esc>jq1000@');
  const want = lines(5000).replace(/line (\d+).*/g, (text, number) =>
    number <= 1000 ? `${text};` : text,
  );
  return timeUntilText(editor, want, () => editor.press('q'));
}

async function timeSubstitute(editor, isVim) {
  await openFresh(editor, 'big.txt', lines(100_000));
  const replaceAll = (vscode) =>
    vscode.window.activeTextEditor.edit((edit) => {
      const { document } = vscode.window.activeTextEditor;
      edit.replace(
        new vscode.Range(0, 0, document.lineCount, 0),
        document.getText().replaceAll('foo', 'bar'),
      );
    });
  if (isVim) await typeSlowly(editor, ':%s/foo/bar/g');
  await sleep(2000);
  return timeUntilText(editor, lines(100_000).replaceAll('foo', 'bar'), () =>
    isVim ? editor.press('<CR>') : editor.api(replaceAll),
  );
}

export async function compareWork(peer) {
  const plain = await inEditor({}, async (editor) => ({
    substitute: await timeSubstitute(editor, false),
  }));
  const theirs =
    peer &&
    (await inEditor({ vsix: peer }, async (editor) => ({ macro: await timeMacro(editor) })));
  const ours = await inEditor({ vsix }, async (editor) => ({
    macro: await timeMacro(editor),
    substitute: await timeSubstitute(editor, true),
  }));
  printTable(
    ['work', 'Vimbue, ms', 'beside', 'ms', 'ratio'],
    [
      [
        'a macro, 1,000 times',
        ours.macro.toFixed(0),
        'the peer',
        theirs?.macro.toFixed(0),
        theirs && `${ratio(theirs.macro, ours.macro)} faster`,
      ],
      [
        '`:%s` on 100,000 lines',
        ours.substitute.toFixed(0),
        'one edit through the API',
        plain.substitute.toFixed(0),
        `${ratio(ours.substitute, plain.substitute)} as long`,
      ],
    ],
  );
}

export function largeConfiguration() {
  const block = (n) =>
    `nnoremap <leader>k${n} :call F${n}()<CR>\nfunction F${n}()\n  return ${n}\nendfunction\nautocmd BufRead *.e${n} setlocal sw=2\n`;
  const blocks = (first) => Array.from({ length: 100 }, (_, n) => block(first + n)).join('');
  const plugins = Array.from({ length: 10 }, (_, n) => [
    `.vim/pack/p/start/p${n}/plugin/p${n}.vim`,
    blocks(100 * (n + 1)),
  ]);
  return { '.vimrc': blocks(0), ...Object.fromEntries(plugins) };
}

/** Runs in the extension host: starts the engine anew, and gives the longest stall. */
async function longestStall(vscode) {
  let [last, longest] = [performance.now(), 0];
  const timer = setInterval(() => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  }, 1);
  await vscode.commands.executeCommand('vimbue.restart');
  await vscode.commands.executeCommand('vimbue.evaluate', '0');
  clearInterval(timer);
  return longest;
}

export async function measureFootprint() {
  const rows = await inEditor({ vsix, home: largeConfiguration() }, async (editor) => {
    const stall = await editor.api(longestStall);
    const pid = await editor.command('vimbue.evaluate', 'getpid()');
    const memory = async () => {
      await sleep(12_000);
      return `${Math.round(/VmRSS:\s*(\d+)/.exec(fs.readFileSync(`/proc/${pid}/status`, 'utf8'))[1] / 1024)} MB`;
    };
    await openFresh(editor, 'idle.txt', lines(5000));
    const figures = [
      ['longest stall of the extension host while the engine starts', `${stall.toFixed(0)} ms`],
      ['the engine, idle', await memory()],
    ];
    for (const total of ['100,000', '200,000']) {
      await editor.api(async (vscode) => {
        for (let round = 0; round < 1000; round++)
          await vscode.commands.executeCommand('vimbue.sendKeys', 'jwxPbk$0yl'.repeat(10));
      });
      await editor.api(
        (vscode) => vscode.commands.executeCommand('vimbue.evaluate', '0'),
        null,
        300_000,
      );
      figures.push([`the engine, after ${total} keys`, await memory()]);
    }
    writeTree(editor.work, { 'huge.txt': lines(1_050_000) });
    await editor.open('huge.txt');
    await editor.api(
      (vscode) => vscode.commands.executeCommand('vimbue.evaluate', 'line("$")'),
      null,
      120_000,
    );
    return [...figures, ['the engine, with a 40 MB file', await memory()]];
  });
  printTable(['with a 500-line vimrc and ten plugins', ''], rows);
}
