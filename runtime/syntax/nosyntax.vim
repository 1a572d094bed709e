" :syntax off
silent! autocmd! syntaxset
doautoall Syntax OFF
autocmd! Syntax
unlet! syntax_on syntax_manual
