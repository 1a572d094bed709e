" gc{motion} and gcc comment lines out, or back in, by 'commentstring'.
if exists('g:loaded_comment')
  finish
endif
let g:loaded_comment = 1

nnoremap <expr> <Plug>(comment-toggle) vimbue#comment#operator()
xnoremap <expr> <Plug>(comment-toggle) vimbue#comment#operator()
nnoremap <expr> <Plug>(comment-toggle-line) vimbue#comment#operator() . '_'

nmap gc <Plug>(comment-toggle)
xmap gc <Plug>(comment-toggle)
nmap gcc <Plug>(comment-toggle-line)
