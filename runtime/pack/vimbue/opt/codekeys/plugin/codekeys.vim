" gh shows the hover, and ]d and [d go to the next and the previous diagnostic.
if exists('g:loaded_vimbue_codekeys')
  finish
endif
let g:loaded_vimbue_codekeys = 1
packadd! vimbue

call vimbue#keys#offer('', [
      \ ['n', 'gh', '<Plug>(vimbue-hover)'],
      \ ['n', ']d', '<Plug>(vimbue-diagnostic-next)'],
      \ ['n', '[d', '<Plug>(vimbue-diagnostic-previous)']])
