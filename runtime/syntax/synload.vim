" Loads a buffer's syntax files whenever 'syntax' is set.
let syntax_on = 1
runtime! syntax/syncolor.vim
autocmd! Syntax * call vimbue#load#syntax(expand('<amatch>'))
