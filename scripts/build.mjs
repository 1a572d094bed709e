// Bundles each thread's entry into dist/. With --cli, only what bin/vimbue needs.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { bundle, cache, loadCli, root } from '../bin/loadCli.cjs';

const isQuick = process.argv.includes('--cli');
const COMMAND_LINE = {
  cli: 'src/programs/cli/main.ts',
  codeCache: 'src/programs/node/warmUp/codeCache.ts',
  ioThread: 'src/programs/cli/ioThread.ts',
  encodings: 'iconv-lite',
  emulator: 'src/programs/node/processes/emulator.ts',
};
const EXTENSION = {
  extension: 'src/link/extension/extension.ts',
  engineProcess: 'src/programs/node/engineProcess.ts',
  editorEngine: 'src/programs/node/editorEngine.ts',
  languageWorker: 'src/programs/node/languageWorker.ts',
};
// V8 runs plain assignments in a constructor much faster than it does class fields.
const TSCONFIG = { compilerOptions: { strict: true, useDefineForClassFields: false } };

const DICTIONARIES = {
  en_US: 'node_modules/dictionary-en',
  en_GB: 'node_modules/dictionary-en-gb',
};

/** These are large and seldom needed, so each is a file of its own, which loads on first use. */
const APART = {
  'iconv-lite': './encodings.js',
  './emulator': './emulator.js',
  'node-pty': './pty/lib/index.js',
};
const keptApart = {
  name: 'kept-apart',
  setup: (plugin) =>
    plugin.onResolve({ filter: /^(iconv-lite|\.\/emulator|node-pty)$/ }, ({ kind, path: name }) =>
      kind === 'entry-point' ? undefined : { path: APART[name], external: true },
    ),
};

/** node-pty comes built for Linux, macOS and Windows, on x64 and arm64. One package holds all six. */
function copyPty() {
  const target = path.join(root, 'dist', 'pty');
  const isUnused = /\.(map|pdb|test\.js)$|[\\/]conpty$/;
  // A program that is running has the old binary mapped, so that must not be written over.
  fs.rmSync(target, { recursive: true, force: true });
  for (const folder of ['lib', 'prebuilds']) {
    fs.cpSync(path.join(root, 'node_modules/node-pty', folder), path.join(target, folder), {
      recursive: true,
      filter: (file) => !isUnused.test(file),
    });
  }
}

/** The bundled libraries' licences must go wherever the bundles go. */
function writeNotices(inputs) {
  const packageOf = (file) =>
    /node_modules\/(?!.*node_modules)((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1];
  const names = [...new Set(inputs.map(packageOf))].filter(Boolean).sort();
  const notices = names.map((name) => {
    // The packages of xterm.js share one licence, which only this one includes.
    const holder = name.startsWith('@xterm/') ? '@xterm/addon-unicode11' : name;
    const folder = path.join(root, 'node_modules', holder);
    const file = fs.readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name}\n\n${file ? fs.readFileSync(path.join(folder, file), 'utf8') : ''}`;
  });
  fs.writeFileSync(path.join(root, 'dist', 'NOTICES.txt'), notices.join('\n\n'));
}

/** Gives a bundle the form that `loadCached()` takes, and gives its hash. */
function wrap(file) {
  const text = `(function (module, require) {${fs.readFileSync(file, 'utf8')}\n})`;
  fs.writeFileSync(file, text);
  return createHash('sha256').update(text).digest('hex').slice(0, 16);
}

fs.rmSync(cache, { force: true });
const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: isQuick ? COMMAND_LINE : { ...COMMAND_LINE, ...EXTENSION },
  metafile: true,
  // Its other build loads its parts in a way that a bundle cannot follow.
  alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
  // Less to read at each start. The names stay, for stack traces.
  minifyWhitespace: !isQuick,
  minifySyntax: !isQuick,
  lineLimit: 500,
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  tsconfigRaw: TSCONFIG,
  external: ['vscode'],
  plugins: [keptApart],
  logLevel: 'warning',
});
if (!isQuick) {
  await build({
    absWorkingDir: root,
    entryPoints: ['src/programs/node/engineWorker.ts'],
    outdir: 'dist',
    bundle: true,
    platform: 'node',
    define: { ENGINE_HASH: JSON.stringify(wrap(path.join(root, 'dist', 'editorEngine.js'))) },
    logLevel: 'warning',
  });
  await build({
    absWorkingDir: root,
    entryPoints: ['src/link/extension/local.ts'],
    outfile: 'dist/local/local.js',
    bundle: true,
    format: 'cjs',
    platform: 'browser',
    tsconfigRaw: TSCONFIG,
    external: ['vscode'],
    logLevel: 'warning',
  });
}
writeNotices([
  ...Object.keys(metafile.inputs),
  ...Object.values(DICTIONARIES),
  'node_modules/node-pty',
]);
copyPty();
for (const [name, folder] of Object.entries(DICTIONARIES)) {
  for (const suffix of ['aff', 'dic'])
    fs.copyFileSync(
      path.join(root, folder, `index.${suffix}`),
      path.join(root, 'dist', `${name}.${suffix}`),
    );
}

const rehearsal = path.join(root, 'dist', 'rehearsal');
fs.rmSync(rehearsal, { recursive: true, force: true });
fs.cpSync(path.join(root, 'src/programs/node/warmUp/scripts'), rehearsal, { recursive: true });

// V8 caches only the functions that have run, so run a typical start and everyday work first.
wrap(bundle);
const cli = loadCli();
const example = (name) => path.join(root, 'examples', name);
const args = ['-u', example('vimrc'), '-i', 'NONE', '-n', '-es', '-c', 'qall!'];
const environment = { HOME: path.join(root, 'dist'), VIMRUNTIME: path.join(root, 'runtime') };
const surroundings = { input: '', environment, print() {} };
if (cli.run(root, [...args, example('bread.recipe')], surroundings) !== 0)
  throw new Error('examples/vimrc failed');
const errors = cli.warmUp(rehearsal);
if (errors.length > 0) throw new Error(`The rehearsal failed: ${errors.join('\n')}`);
cli.saveCache();
