function Setup() abort
  call setline(1, Corpus(10000))
endfunction

function Work() abort
  let sum = 0
  for n in range(1, 10000)
    call cursor(n, 5)
    let sum += indent(n) + virtcol('.') + len(expand('<cword>')) + nextnonblank(n) + search(',', 'nW')
    call setpos("'a", getpos('.'))
    call setreg('a', getline('.'))
  endfor
  return sum
endfunction
