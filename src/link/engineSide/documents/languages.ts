// VS Code's language ids and Vim's filetypes, where the two differ.

const FILETYPES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    bat: 'dosbatch',
    bibtex: 'bib',
    csharp: 'cs',
    'cuda-cpp': 'cuda',
    dockercompose: 'yaml.docker-compose',
    'git-commit': 'gitcommit',
    'git-rebase': 'gitrebase',
    ignore: 'gitignore',
    ini: 'dosini',
    jade: 'pug',
    latex: 'tex',
    tex: 'plaintex',
    makefile: 'make',
    'objective-c': 'objc',
    'objective-cpp': 'objcpp',
    plaintext: '',
    powershell: 'ps1',
    properties: 'jproperties',
    restructuredtext: 'rst',
    shellscript: 'sh',
    'vim-help': 'help',
    viml: 'vim',
    xsl: 'xslt',
  }),
);

const SHELLS = ['bash', 'zsh'];

export function filetypeFor(languageId: string): string {
  return FILETYPES.get(languageId) ?? languageId.replace(/[^\w.-]/g, '');
}

export function languageFor(filetype: string): string {
  const [main] = filetype.split('.');
  if (SHELLS.includes(main)) return 'shellscript';
  const known = [...FILETYPES].find(([, name]) => name === main)?.[0];
  return known ?? (main === 'text' ? 'plaintext' : main);
}
