function Setup() abort
  call setline(1, map(Corpus(8000), {n, line -> n % 12 ? line : ''}))
endfunction

function Work() abort
  for n in range(3)
    normal! gg20000w9000b9000E300}200{300)G
    execute 'normal! gg' . repeat('jjj$^w}', 600)
  endfor
  return getpos('.')
endfunction
