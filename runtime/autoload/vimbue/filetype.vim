" For each filetype: its extensions, and its whole file names.
let s:KNOWN = {
      \ 'asm': ['asm s S'], 'awk': ['awk'], 'bib': ['bib'], 'c': ['c'],
      \ 'clojure': ['clj cljs cljc edn'], 'cmake': ['cmake', 'CMakeLists.txt'],
      \ 'cpp': ['cc cpp cxx h hh hpp hxx'], 'cs': ['cs csx'], 'css': ['css'], 'csv': ['csv'],
      \ 'dart': ['dart'], 'diff': ['diff patch rej'],
      \ 'dockerfile': ['dockerfile', 'Dockerfile Containerfile'], 'dosbatch': ['bat cmd'],
      \ 'dosini': ['ini'], 'elixir': ['ex exs'], 'erlang': ['erl hrl'], 'fish': ['fish'],
      \ 'fortran': ['f f90 f95'], 'fsharp': ['fs fsi fsx'],
      \ 'gitcommit': ['', 'COMMIT_EDITMSG MERGE_MSG TAG_EDITMSG'],
      \ 'gitconfig': ['', '.gitconfig .gitmodules'], 'gitignore': ['', '.gitignore'],
      \ 'gitrebase': ['', 'git-rebase-todo'], 'go': ['go'], 'gomod': ['', 'go.mod'],
      \ 'graphql': ['graphql gql'], 'groovy': ['groovy gradle', 'Jenkinsfile'],
      \ 'haskell': ['hs'], 'html': ['html htm'], 'java': ['java'], 'javascript': ['js mjs cjs'],
      \ 'javascriptreact': ['jsx'], 'json': ['json'], 'jsonc': ['jsonc', 'tsconfig.json'],
      \ 'julia': ['jl'], 'kotlin': ['kt kts'], 'less': ['less'], 'lisp': ['lisp lsp el'],
      \ 'lua': ['lua'], 'make': ['mk mak', 'Makefile makefile GNUmakefile'],
      \ 'markdown': ['md markdown'], 'nix': ['nix'], 'ocaml': ['ml mli'], 'perl': ['pl pm'],
      \ 'php': ['php'], 'proto': ['proto'], 'ps1': ['ps1 psm1'], 'python': ['py pyi pyw'],
      \ 'r': ['r R'], 'rst': ['rst'], 'ruby': ['rb rake gemspec', 'Gemfile Rakefile'],
      \ 'rust': ['rs'], 'scala': ['scala'], 'scheme': ['scm'], 'scss': ['scss'],
      \ 'sh': ['sh bash ksh', '.bashrc .bash_profile .profile'], 'sql': ['sql'],
      \ 'svelte': ['svelte'], 'swift': ['swift'], 'terraform': ['tf'], 'tex': ['tex sty'],
      \ 'toml': ['toml', 'Cargo.lock'], 'typescript': ['ts mts cts'], 'typescriptreact': ['tsx'],
      \ 'vim': ['vim', '.vimrc _vimrc vimrc .gvimrc .exrc'], 'vue': ['vue'],
      \ 'xml': ['xml xsd csproj'], 'yaml': ['yaml yml'], 'zig': ['zig'],
      \ 'zsh': ['zsh', '.zshrc .zshenv .zprofile'],
      \ }

let s:INTERPRETERS = {
      \ 'sh': 'sh', 'bash': 'sh', 'dash': 'sh', 'ksh': 'sh', 'zsh': 'zsh', 'fish': 'fish',
      \ 'python': 'python', 'node': 'javascript', 'perl': 'perl', 'ruby': 'ruby', 'lua': 'lua',
      \ 'php': 'php', 'awk': 'awk', 'make': 'make',
      \ }

let [s:byExtension, s:byName] = [{}, {}]
for [s:filetype, s:lists] in items(s:KNOWN)
  for s:extension in split(s:lists[0])
    let s:byExtension[s:extension] = s:filetype
  endfor
  for s:name in split(get(s:lists, 1, ''))
    let s:byName[s:name] = s:filetype
  endfor
endfor

function! vimbue#filetype#byName(path)
  let found = get(s:byName, fnamemodify(a:path, ':t'), get(s:byExtension, fnamemodify(a:path, ':e'), ''))
  if found !=# ''
    execute 'setfiletype' found
  endif
endfunction

" The last resort, after the user's own rules.
function! vimbue#filetype#byContent()
  if !did_filetype()
    runtime! scripts.vim
  endif
  let program = matchstr(getline(1), '^#!\s*\%(\S*/env\s\+\%(-\S\+\s\+\)*\|\S*/\)\zs\a\+')
  if has_key(s:INTERPRETERS, program)
    execute 'setfiletype' s:INTERPRETERS[program]
  elseif getline(1) =~# '^<?xml'
    setfiletype xml
  elseif expand('<afile>:e') ==# 'txt'
    let isHelp = &buftype ==# 'help' || getline('$') =~# '\<vim:.*\<\%(ft\|filetype\)=help\>'
    execute 'setfiletype' isHelp ? 'help' : 'text'
  endif
endfunction
