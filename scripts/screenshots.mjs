// Takes the README's pictures from the real product, with examples/ as the configuration.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Editor } from '../test/support/editor/editor.mjs';
import { packageExtension, vsix } from './package.mjs';
import { findChromium, findCodeServer, root } from './setUp.mjs';

await packageExtension();
Object.assign(process.env, { CODE_SERVER: findCodeServer(), CHROMIUM: findChromium() });
const example = (name) => fs.readFileSync(path.join(root, 'examples', name), 'utf8');
const settings = {
  'vimbue.runtime': 'bundled',
  'workbench.colorTheme': 'Default Dark Modern',
  'breadcrumbs.enabled': false,
};
const editor = await Editor.start({
  vsix,
  settings,
  home: { '.vimrc': `${example('vimrc')}set ttyfast\nsett number\n` },
});

async function shoot(name, keys) {
  await editor.press(keys);
  await sleep(3000);
  await editor.page.screenshot({ path: path.join(root, 'media', `${name}.png`) });
}

try {
  fs.cpSync(path.join(root, 'examples', 'vim'), path.join(editor.home, 'vim'), { recursive: true });
  await editor.page.setViewportSize({ width: 1100, height: 520 });
  await editor.command('workbench.action.closeSidebar');
  await editor.open(path.join(editor.home, '.vimrc'));
  await sleep(5000);
  await editor.command('vimbue.restart');
  await editor.command('vimbue.checkVimrc');
  await shoot('check', '');
  await editor.open(path.join(editor.home, '.vimrc'));
  await editor.open('bread.recipe', example('bread.recipe'));
  await editor.command('vimbue.runExCommand', 'vsplit ~/.vimrc | wincmd l');
  await shoot('editing', ':%s/\\d\\+/2*&');
} finally {
  await editor.stop();
}
