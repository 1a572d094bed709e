" The defaults, and a little more.
source <sfile>:p:h/defaults.vim

set backup undofile hlsearch

augroup vimrcEx
  autocmd! FileType text setlocal textwidth=78
augroup END

packadd! matchit
