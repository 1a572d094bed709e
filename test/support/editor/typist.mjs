// Random things to do in Insert mode, which plain VS Code can do too, and a way to play them.
import { Random } from '../../../scripts/fuzz/random.mjs';
import { editor, fence } from './vimbue.mjs';

/** Vim has no line after the final newline, so these keep the cursor away from it. */
const PADDING = 'end of the text\n'.repeat(12);
const EPISODE_LENGTH = 25;
const NEEDS_TOKENS = /^([()[\]{}"'`*_]|<lt>|<(C-|C-S-)?CR>)$/;

const LANGUAGES = {
  ts: {
    text: "/**\n * Adds up.\n */\nfunction sum(items: number[]) {\n  if (items) {\n\n    return { a: 'b' };\n  }\n  // none\n}\n",
    words: ['if (a) {', 'else', 'case 1:', '/**', '// ', '=> ', '${', 'f(x)', ';', '}'],
  },
  html: {
    text: '<div class="a">\n  <p>text</p>\n\n  <ul>\n    <li></li>\n  </ul>\n</div>\n<style>\n  p { margin: 0; }\n</style>\n',
    words: ['<lt>b>', '<lt>/div>', '<lt>!--', ' id="', 'ul>li*2<Tab>', ' p.note<Tab>', ' a<Tab>'],
  },
  py: {
    text: 'class A:\n    """Says."""\n\n    def f(self, x):\n        if x:\n            return [1, (2, 3)]\n        # none\n',
    words: ['def g():', 'else:', 'return', 'pass', '"""', "f'", '# ', ':'],
  },
  md: {
    text: '# Title\n\n- one\n  - two **bold**\n\n> quoted [link](there)\n\n```\n\tcode\n```\n',
    words: ['- ', '1. ', '**', '_', '```', '> ', '![', '  ', 'é', '日本'],
  },
};

/** No timer of VS Code's may decide the text, so lists open and tags close only on request. */
export const SETTINGS = {
  'editor.quickSuggestions': { other: 'off', comments: 'off', strings: 'off' },
  'editor.suggestOnTriggerCharacters': false,
  'editor.parameterHints.enabled': false,
  'editor.experimental.asyncTokenization': false,
  'html.autoClosingTags': false,
  'html.autoCreateQuotes': false,
  'typescript.suggest.enabled': false,
  'typescript.validate.enable': false,
  '[html]': { 'emmet.triggerExpansionOnTab': true },
};

/** Runs in the extension host. */
export function offerSuggestions(vscode) {
  const item = (label, insertText) => ({ label, insertText, commitCharacters: ['.', '('] });
  const snippet = (text) => new vscode.SnippetString(text);
  vscode.languages.registerCompletionItemProvider(
    { pattern: '**/typist.*' },
    {
      provideCompletionItems: () => [
        item('zqWord', 'zqWord'),
        item('zjLoop', snippet('for (${1:item} of ${2:list}) {\n\t$1$0\n}')),
        item('zxCall', snippet('call($1, ${2:b})')),
      ],
    },
  );
}

// An action is its keys. After `…` it goes on once the list shows, and after `‖` once all has settled.
function actionFor(random, { words }) {
  const letters = () => random.several(1, 4, () => random.pick('a b j k z Q 0 _')).join('');
  const accept = () => `${random.pick('<Tab> <CR> <Tab> <CR> . (')}‖`;
  return random.pick([
    ...[letters, letters, ' ', () => random.pick(words), () => random.pick(words)],
    ...[() => random.pick('( [ { ) ] }'), () => random.pick('( { " \' ` , .')],
    ...['<CR>', '<CR>', '<Tab>', '<BS>', '<BS>', () => '<BS>'.repeat(random.between(2, 4))],
    () => random.pick('<Del> <S-Tab> <C-BS> <C-Del> <C-Left> <C-Right> <C-/>'),
    () =>
      random.pick([
        '<C-v>',
        ...['<C-CR>', '<C-S-CR>', '<C-S-k>', '<M-Down>', '<S-Left>'].map((key) => `‖${key}`),
      ]),
    () => (random.chance(0.5) ? ` ${random.pick('zq zj zx')}<C-Space>…${accept()}` : letters()),
  ]);
}

/** `count` actions, in episodes that each start afresh. */
export function episodesFor(seed, count) {
  const random = new Random(seed);
  const suffixes = Object.keys(LANGUAGES);
  const total = Math.ceil(count / EPISODE_LENGTH);
  return Array.from({ length: total }, (_, index) => {
    const suffix = suffixes[Math.floor((index * suffixes.length) / total)];
    const language = LANGUAGES[suffix];
    const lines = language.text.split('\n');
    const line = random.between(0, lines.length - 2);
    const { length } = lines[line];
    return {
      name: `typist.${suffix}`,
      text: language.text + PADDING,
      at: [line, random.chance(0.6) ? length : random.between(0, length)],
      clipboard: random.pick(['pasted', 'two(\n  lines)', '\tone line\n']),
      // Without a pause, the next keys come while the engine is still at work.
      actions: random.several(
        EPISODE_LENGTH,
        EPISODE_LENGTH,
        () => random.maybe(0.2, ['‖']) + actionFor(random, language),
      ),
    };
  });
}

/** Runs in the extension host. */
async function reset(vscode, { text, clipboard }) {
  const active = vscode.window.activeTextEditor;
  for (const id of ['leaveSnippet', 'hideSuggestWidget']) await vscode.commands.executeCommand(id);
  await active.edit((edit) =>
    edit.replace(new vscode.Range(0, 0, active.document.lineCount, 0), text),
  );
  await vscode.env.clipboard.writeText(clipboard);
}

/** Runs in the extension host. */
function place(vscode, at) {
  vscode.window.activeTextEditor.selection = new vscode.Selection(...at, ...at);
}

/** Runs in the extension host. Gives the text, with `‸` at the cursor, and its version. */
async function settled(vscode, { hasVim, fence }) {
  const run = vscode.commands.executeCommand;
  await run(fence);
  if (hasVim) await run('vimbue.evaluate', '0').then(() => run('noop'));
  const { document, selection } = vscode.window.activeTextEditor;
  const [text, offset] = [document.getText(), document.offsetAt(selection.active)];
  return { text: `${text.slice(0, offset)}‸${text.slice(offset)}`, version: document.version };
}

/** Runs in the page. */
const idle = () => new Promise((resolve) => window.requestIdleCallback(() => resolve()));

/** Gives the text at each pause, by the number of the action that it came in. */
export async function play(episode, hasVim) {
  const state = () => editor.api(settled, { hasVim, fence: fence() });
  const seen = [];
  if (hasVim) await editor.press('<Esc>i').then(state);
  // Vimbue puts its own cursor back after the whole text has been replaced.
  await editor.api(reset, episode).then(state).then(state);
  await editor.api(place, episode.at).then(state);
  // The clipboard and Emmet answer in their own time.
  const slowKeys = episode.name.endsWith('html') ? ['<C-v>', '<Tab>'] : ['<C-v>'];
  let hasNewLines = true;
  for (const [index, action] of [...episode.actions, '‖'].entries()) {
    for (const key of action.match(/<[^<>]+>|./gu)) {
      // VS Code closes no pair, and may indent otherwise, until it has tokenized the lines above, which it does when idle.
      if (hasNewLines && NEEDS_TOKENS.test(key))
        await state().then(() => editor.page.evaluate(idle));
      hasNewLines = (hasNewLines && !NEEDS_TOKENS.test(key)) || key.length > 1;
      if (key === '‖') seen.push({ index, text: (await state()).text });
      else if (key === '…') await editor.page.waitForSelector('.suggest-widget.visible .focused');
      else if (slowKeys.includes(key)) await pressAndAwait(key, state);
      else await editor.press(key);
    }
  }
  return seen;
}

/** Such a key may also have nothing to do, so the wait for its effect has an end. */
async function pressAndAwait(key, state) {
  const before = JSON.stringify(await state());
  await editor.press(key);
  for (let left = 300; left > 0 && JSON.stringify(await state()) === before; left--);
}
