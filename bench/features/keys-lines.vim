function Setup() abort
  call setline(1, Corpus(6000))
endfunction

function Work() abort
  silent normal! gg
  for n in range(1200)
    silent normal! yypddjJ>>jddpj
  endfor
  return line('$')
endfunction
