" What applies when there is no vimrc, or when a vimrc sources this file.
if exists('skip_defaults_vim')
  finish
endif
if &compatible
  set nocompatible
endif

set backspace=indent,eol,start history=200 nrformats-=octal
set incsearch ruler showcmd wildmenu scrolloff=5
set ttimeout ttimeoutlen=100 nolangremap

map Q gq
sunmap Q
" So that undo can bring back what CTRL-U removed.
inoremap <C-U> <C-G>u<C-U>

filetype plugin indent on
syntax on

function! s:ResumeEditing() abort
  let isKept = line("'\"") >= 1 && line("'\"") <= line('$')
  if isKept && &filetype !~# 'commit\|gitrebase'
    normal! g`"
  endif
endfunction

augroup vimStartup
  autocmd! BufReadPost * call s:ResumeEditing()
augroup END
