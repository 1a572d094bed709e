function Setup() abort
  call setline(1, Corpus(30000))
  set shiftwidth=4
endfunction

function Work() abort
  silent %>
  silent %retab! 2
  silent %left 3
  silent %center 70
  silent normal! gg<G
  silent global/TODO/join
  return line('$')
endfunction
