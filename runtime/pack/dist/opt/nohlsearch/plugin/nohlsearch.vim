" Search highlighting goes off after 'updatetime', and when Insert mode starts.
function! s:SwitchOff() abort
  " An autocommand cannot do it, since the search state is put back after one.
  if v:hlsearch
    call feedkeys("\<Cmd>nohlsearch\<CR>", 'in')
  endif
endfunction

augroup nohlsearch
  autocmd! CursorHold,InsertEnter * call s:SwitchOff()
augroup END
