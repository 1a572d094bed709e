" s and two characters go to where those stand; see :help vimbue-sneak.
if exists('g:loaded_vimbue_sneak')
  finish
endif
let g:loaded_vimbue_sneak = 1
packadd! vimbue

noremap <expr> <Plug>(vimbue-sneak) vimbue#sneak#start(2, 1)
noremap <expr> <Plug>(vimbue-sneak-back) vimbue#sneak#start(2, 0)
noremap <expr> <Plug>(vimbue-sneak-f) vimbue#sneak#start(1, 1)
noremap <expr> <Plug>(vimbue-sneak-F) vimbue#sneak#start(1, 0)
noremap <expr> <Plug>(vimbue-sneak-next) vimbue#sneak#again(';')
noremap <expr> <Plug>(vimbue-sneak-previous) vimbue#sneak#again(',')

call vimbue#keys#offer('g:loaded_sneak_plugin', [
      \ ['nx', 's', '<Plug>(vimbue-sneak)'],
      \ ['o', 'z', '<Plug>(vimbue-sneak)'],
      \ ['n', 'S', '<Plug>(vimbue-sneak-back)'],
      \ ['xo', 'Z', '<Plug>(vimbue-sneak-back)'],
      \ ['nxo', ';', '<Plug>(vimbue-sneak-next)'],
      \ ['nxo', ',', '<Plug>(vimbue-sneak-previous)']]
      \ + (get(g:, 'vimbue_sneak_replaces_f')
      \ ? [['nxo', 'f', '<Plug>(vimbue-sneak-f)'], ['nxo', 'F', '<Plug>(vimbue-sneak-F)']] : []))
