function Setup() abort
  call setline(1, Corpus(5000))
  set ignorecase smartcase hlsearch
endfunction

function Work() abort
  call feedkeys('gg' . repeat("/foo(\<CR>nnN*#w%%", 600), 'tx')
  return getpos('.')
endfunction
