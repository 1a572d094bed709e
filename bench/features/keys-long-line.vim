function Setup() abort
  call setline(1, join(Corpus(2000)))
endfunction

function Work() abort
  for n in range(400)
    execute "normal! 20wcwx\<Esc>f(%"
  endfor
  return line('$')
endfunction
