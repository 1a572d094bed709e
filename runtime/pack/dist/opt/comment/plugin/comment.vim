" gc{motion} and gcc comment lines out, or back in, by 'commentstring'.
if exists('g:loaded_comment')
  finish
endif
let g:loaded_comment = 1

nnoremap <expr> gc vimbue#comment#operator()
xnoremap <expr> gc vimbue#comment#operator()
nnoremap <expr> gcc vimbue#comment#operator() . '_'
