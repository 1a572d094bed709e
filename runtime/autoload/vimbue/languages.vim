" Comment and format settings, and the keyword pairs for %, for the commonest languages.

let s:BLOCK = 's1:/*,mb:*,ex:*/'

" 'commentstring', 'comments', and the filetypes that have them.
let s:COMMENTS = [
      \ ['/* %s */', s:BLOCK . ',:///,://', 'c'],
      \ ['/* %s */', s:BLOCK, 'css'],
      \ ['// %s', s:BLOCK . ',:///,://!,://', 'cpp cs dart fsharp go gomod groovy java javascript'
      \   . ' javascriptreact jsonc kotlin less objc php proto rust scala scss swift typescript'
      \   . ' typescriptreact zig'],
      \ ['# %s', 'b:#,fb:-', 'awk cmake dockerfile elixir fish gitcommit gitconfig gitignore gitrebase'
      \   . ' graphql julia make nix perl ps1 python r ruby sh terraform toml yaml zsh'],
      \ ['-- %s', ':---,:--', 'haskell lua sql'],
      \ ['; %s', ':;;;,:;;,:;', 'asm clojure dosini lisp scheme'],
      \ ['% %s', ':%%,:%', 'erlang tex'],
      \ ['<!-- %s -->', 's:<!--,m:    ,e:-->', 'html svelte vue xml'],
      \ ['<!-- %s -->', 'fb:*,fb:-,fb:+,n:>', 'markdown'],
      \ ['(* %s *)', 'sr:(*,mb:*,ex:*)', 'ocaml'],
      \ ['" %s', ':"\ ,:"', 'vim'],
      \ ['! %s', ':!', 'fortran'],
      \ ['REM %s', 'b:REM,:::', 'dosbatch'],
      \ ['.. %s', 'fb:..', 'rst'],
      \ ]

let s:TAGS = '<\@<=\([^ \t<>/!?]\+\)\>\%([^>]*/>\)\@!:<\@<=/\1>'
let s:DIRECTIVES = '^\s*#\s*if\%(n\=def\)\=\>:^\s*#\s*\%(elif\|else\)\>:^\s*#\s*endif\>'
let s:SHELL = '\<if\>:\<\%(elif\|else\)\>:\<fi\>,\<do\>:\<done\>,\<case\>:\<esac\>'

" Values for b:match_words.
let s:PAIRS = {
      \ 'c': s:DIRECTIVES, 'cpp': s:DIRECTIVES, 'sh': s:SHELL, 'zsh': s:SHELL,
      \ 'html': s:TAGS, 'xml': s:TAGS, 'vue': s:TAGS, 'svelte': s:TAGS,
      \ 'elixir': '\<\%(do\|fn\)\>\:\@!:\<\%(else\|rescue\|after\)\>:\<end\>',
      \ 'lua': '\<\%(function\|if\|do\)\>:\<else\%(if\)\=\>:\<end\>,\<repeat\>:\<until\>',
      \ 'make': '^\s*ifn\=\%(eq\|def\)\>:^\s*else\>:^\s*endif\>',
      \ 'ruby': '\%(^\s*\zs\%(if\|unless\|while\|until\|case\|begin\|def\|class\|module\)\|\<do\)\>'
      \   . ':\<\%(elsif\|else\|when\|rescue\|ensure\)\>:\<end\>',
      \ 'tex': '\\begin{\([^}]*\)}:\\end{\1}',
      \ 'vim': '\<if\>:\<else\%(if\)\=\>:\<endif\>,\<\%(for\|while\)\>:\<end\%(for\|while\)\>'
      \   . ',\<try\>:\<\%(catch\|finally\)\>:\<endtry\>,^\s*\zs\%(fu\%[nction]\|def\)\>:\<end\%(f\%[unction]\|def\)\>',
      \ }

let s:PROSE = ['gitcommit', 'markdown', 'rst', 'tex']

function! vimbue#languages#forget()
  if exists('b:vimbue_language')
    setlocal commentstring< comments< formatoptions<
    unlet! b:vimbue_language b:match_words
  endif
endfunction

function! vimbue#languages#apply(filetype)
  for [commentstring, comments, filetypes] in s:COMMENTS
    if index(split(filetypes), a:filetype) >= 0
      let b:vimbue_language = a:filetype
      let [&l:commentstring, &l:comments] = [commentstring, comments]
      if a:filetype ==# 'vim' && match(getline(1, 32), '^\s*vim9s\%[cript]\>') >= 0
        let [&l:commentstring, &l:comments] = ['# %s', ':#\ ,:#']
      endif
      if index(s:PROSE, a:filetype) >= 0
        setlocal formatoptions+=t formatoptions+=n
      else
        setlocal formatoptions-=t formatoptions+=c formatoptions+=q formatoptions+=l
      endif
    endif
  endfor
  if has_key(s:PAIRS, a:filetype)
    let b:match_words = s:PAIRS[a:filetype]
  endif
endfunction
