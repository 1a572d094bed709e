function Setup() abort
  call setline(1, Corpus(200))
endfunction

function Work() abort
  for n in range(300)
    split | vsplit | wincmd j | wincmd = | resize 5 | tab split | tabclose | only
  endfor
  return winnr('$')
endfunction
