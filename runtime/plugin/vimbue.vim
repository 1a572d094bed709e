" Turns on % for keyword pairs and gc for comments, once the user's plugins have had those keys.
function! s:OfferPackages() abort
  if maparg('%', 'n') ==# ''
    packadd matchit
  endif
  if maparg('gc', 'n') ==# ''
    packadd comment
  endif
endfunction

augroup vimbue
  autocmd! VimEnter * call s:OfferPackages()
augroup END
