setlocal shiftwidth=4 expandtab
nnoremap <buffer> <leader>c I# <Esc>
