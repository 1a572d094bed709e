// How subjects may use each other; see docs/architecture.md. Imports of types count too.
const SUBJECT = '^src/(subjects/[^/]+/[^/]+|(?!subjects)[^/]+/[^/]+)/';

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });
const within = (...folders) => `^src/(${folders.join('|')})/`;
const mayUseOnly = (wing, ...others) =>
  forbid(
    `${wing}-uses-only-${others.join('-and-') || 'itself'}`,
    { path: within(wing) },
    { path: '^src/', pathNot: within(wing, ...others) },
  );

module.exports = {
  forbidden: [
    forbid('no-cycles', {}, { circular: true }),
    forbid(
      'a-subject-is-reached-by-its-index',
      { path: SUBJECT },
      { path: '^src/', pathNot: ['^src/$1/', `${SUBJECT}index\\.ts$`] },
    ),
    mayUseOnly('foundations'),
    mayUseOnly('script', 'foundations', 'core'),
    mayUseOnly('core', 'foundations', 'script'),
    mayUseOnly('subjects', 'foundations', 'script', 'core'),
    mayUseOnly('link/protocol', 'foundations'),
    mayUseOnly('link/extension', 'foundations', 'link/protocol'),
    forbid(
      'only-the-command-line-has-vims-tests',
      { pathNot: within('programs/cli', 'subjects/tools/vimTests') },
      { path: within('subjects/tools/vimTests') },
    ),
    forbid(
      'only-the-extension-knows-vscode',
      { pathNot: within('link/extension') },
      { path: '(^|/)vscode($|/)' },
    ),
    forbid(
      'the-engine-knows-no-node',
      { pathNot: within('programs/node', 'programs/cli', 'link/extension') },
      { dependencyTypes: ['core'] },
    ),
  ],
  options: { tsPreCompilationDeps: true, doNotFollow: { path: 'node_modules' } },
};
