// A folder imports only from the rows above its own; see docs/architecture.md.
const rows = [
  ['base'],
  ['host', 'value', 'regex'],
  ['options'],
  ['model', 'parse'],
  ['syntax'],
  ['editor'],
  ['script', 'input', 'services'],
  ['modes'],
  ['features'],
  ['engine', 'language'],
  ['node'],
  ['cli', 'extension'],
];

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });
const within = (folders) => `^src/(${folders.join('|')})/`;

const rowRules = rows.flatMap((row, index) =>
  row.map((folder) =>
    forbid(
      `${folder}-imports-only-rows-above`,
      { path: within([folder]) },
      { path: '^src/', pathNot: within([folder, ...rows.slice(0, index).flat()]) },
    ),
  ),
);

module.exports = {
  forbidden: [
    ...rowRules,
    forbid('no-cycles', {}, { circular: true }),
    forbid(
      'features-are-independent',
      { path: '^src/features/([^/]+)/' },
      { path: '^src/features/[^/]+/', pathNot: '^src/features/$1/' },
    ),
    forbid(
      'extension-sees-only-the-protocol',
      { path: within(['extension']) },
      { path: '^src/', pathNot: within(['extension', 'base', 'host']) },
    ),
    forbid(
      'only-the-command-line-has-vim-tests',
      { pathNot: within(['cli', 'features/vimTests']) },
      { path: within(['features/vimTests']) },
    ),
    forbid(
      'only-extension-knows-vscode',
      { pathNot: within(['extension']) },
      { path: '(^|/)vscode($|/)' },
    ),
    forbid(
      'engine-knows-no-node',
      { pathNot: within(['node', 'cli', 'extension']) },
      { dependencyTypes: ['core'] },
    ),
  ],
  options: { tsPreCompilationDeps: true, doNotFollow: { path: 'node_modules' } },
};
