" :syntax manual. Only a buffer whose 'syntax' is set by hand gets one.
runtime syntax/synload.vim
let syntax_manual = 1
silent! autocmd! syntaxset
