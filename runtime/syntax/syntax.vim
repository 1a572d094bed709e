" :syntax on. VS Code colours the languages that it knows; this is for the user's own syntax files.
runtime syntax/synload.vim
if !exists('did_load_filetypes')
  filetype on
endif
augroup syntaxset
  autocmd! FileType * let &l:syntax = expand('<amatch>')
augroup END
doautoall syntaxset FileType
