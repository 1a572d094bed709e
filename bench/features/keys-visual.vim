function Setup() abort
  call setline(1, Corpus(3000))
endfunction

function Work() abort
  for n in range(1, 2990, 3)
    execute n
    silent normal! viwUVj>gv<vey$p
  endfor
  return line('$')
endfunction
