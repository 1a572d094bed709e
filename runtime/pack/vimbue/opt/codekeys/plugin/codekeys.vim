" gh shows the hover, and ]d and [d go to the next and the previous diagnostic.
if exists('g:loaded_vimbue_codekeys')
  finish
endif
let g:loaded_vimbue_codekeys = 1
packadd! vimbue

nnoremap <Plug>(vimbue-hover) <Cmd>VSCode editor.action.showHover<CR>
nnoremap <Plug>(vimbue-diagnostic-next) <Cmd>call vimbue#keys#run('editor.action.marker.next')<CR>
nnoremap <Plug>(vimbue-diagnostic-previous) <Cmd>call vimbue#keys#run('editor.action.marker.prev')<CR>

call vimbue#keys#offer('', [
      \ ['n', 'gh', '<Plug>(vimbue-hover)'],
      \ ['n', ']d', '<Plug>(vimbue-diagnostic-next)'],
      \ ['n', '[d', '<Plug>(vimbue-diagnostic-previous)']])
