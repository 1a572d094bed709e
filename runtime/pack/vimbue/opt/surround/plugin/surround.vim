" ys, cs, ds and Visual S; see :help vimbue-surround.
if exists('g:loaded_vimbue_surround')
  finish
endif
let g:loaded_vimbue_surround = 1
packadd! vimbue

" The s is mapped as a motion, so d, c and y start at once, and no pause before it is too long.
onoremap <expr> <Plug>(vimbue-surround) vimbue#surround#afterOperator('s')
onoremap <expr> <Plug>(vimbue-surround-lines) vimbue#surround#afterOperator('S')
xnoremap <expr> <Plug>(vimbue-surround) vimbue#surround#visual()

call vimbue#keys#offer('g:loaded_surround', [
      \ ['o', 's', '<Plug>(vimbue-surround)'],
      \ ['o', 'S', '<Plug>(vimbue-surround-lines)'],
      \ ['x', 'S', '<Plug>(vimbue-surround)']])
