// Bundles each thread's entry into dist/. With --cli, only what bin/vimbue needs.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { bundle, cache, loadCli, root } from '../bin/loadCli.cjs';

const isQuick = process.argv.includes('--cli');
const COMMAND_LINE = {
  cli: 'src/programs/cli/main.ts',
  ioThread: 'src/programs/cli/ioThread.ts',
  encodings: 'iconv-lite',
};
const EXTENSION = {
  extension: 'src/link/extension/extension.ts',
  engineProcess: 'src/programs/node/engineProcess.ts',
  engineWorker: 'src/programs/node/engineWorker.ts',
  languageWorker: 'src/programs/node/languageWorker.ts',
};

const DICTIONARIES = {
  en_US: 'node_modules/dictionary-en',
  en_GB: 'node_modules/dictionary-en-gb',
};

/** The tables of other encodings are large and seldom needed, so they have a bundle of their own. */
const encodingsApart = {
  name: 'encodings-apart',
  setup: (plugin) =>
    plugin.onResolve({ filter: /^iconv-lite$/ }, ({ kind }) =>
      kind === 'entry-point' ? undefined : { path: './encodings.js', external: true },
    ),
};

/** The bundled libraries' licences must go wherever the bundles go. */
function writeNotices(inputs) {
  const packageOf = (file) =>
    /node_modules\/(?!.*node_modules)((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1];
  const names = [...new Set(inputs.map(packageOf))].filter(Boolean).sort();
  const notices = names.map((name) => {
    const folder = path.join(root, 'node_modules', name);
    const file = fs.readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name}\n\n${file ? fs.readFileSync(path.join(folder, file), 'utf8') : ''}`;
  });
  fs.writeFileSync(path.join(root, 'dist', 'NOTICES.txt'), notices.join('\n\n'));
}

fs.rmSync(cache, { force: true });
const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: isQuick ? COMMAND_LINE : { ...COMMAND_LINE, ...EXTENSION },
  metafile: true,
  // Less to read at each start. The names stay, for stack traces.
  minifyWhitespace: !isQuick,
  minifySyntax: !isQuick,
  lineLimit: 500,
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  // V8 runs plain assignments in a constructor much faster than it does class fields.
  tsconfigRaw: { compilerOptions: { strict: true, useDefineForClassFields: false } },
  external: ['vscode'],
  plugins: [encodingsApart],
  logLevel: 'warning',
});
writeNotices([...Object.keys(metafile.inputs), ...Object.values(DICTIONARIES)]);
for (const [name, folder] of Object.entries(DICTIONARIES)) {
  for (const suffix of ['aff', 'dic'])
    fs.copyFileSync(
      path.join(root, folder, `index.${suffix}`),
      path.join(root, 'dist', `${name}.${suffix}`),
    );
}

// loadCli() would have to copy the whole text to wrap it.
fs.writeFileSync(bundle, `(function (module, require) {${fs.readFileSync(bundle, 'utf8')}\n})`);

// V8 caches only the functions that have run, so run a typical start first.
const cli = loadCli();
const commands = ['-S', path.join(root, 'scripts', 'warmUp.vim'), '-c', 'qall!'];
const example = (name) => path.join(root, 'examples', name);
const args = [
  '-u',
  example('vimrc'),
  '-i',
  'NONE',
  '-n',
  '-es',
  ...commands,
  example('bread.recipe'),
];
const environment = { HOME: path.join(root, 'dist'), VIMRUNTIME: path.join(root, 'runtime') };
const status = cli.run(root, args, { input: '', environment, print() {} });
if (status !== 0) throw new Error('scripts/warmUp.vim failed');
cli.saveCache();
