function Setup() abort
  call setline(1, map(Corpus(5000), {n, line -> n . line}))
endfunction

function Work() abort
  let lines = getline(1, '$')
  diffthis
  vnew
  call setline(1, map(lines, {n, line -> n % 40 ? line : 'other'}))
  diffthis
  for n in range(40)
    normal! ]cdo
  endfor
  return line('$')
endfunction
