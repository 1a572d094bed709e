function Setup() abort
  let g:count = 0
  for n in range(100)
    execute 'autocmd BufEnter,BufRead *.e' . n 'let g:count += 1'
  endfor
  autocmd BufEnter,BufLeave * let g:count += 1
  autocmd OptionSet tabstop let g:count += 1
  set hidden
  edit a.e7
  edit b.e9
endfunction

function Work() abort
  for n in range(1500)
    silent buffer #
    setlocal tabstop=4 iskeyword+=- iskeyword-=-
  endfor
  return g:count
endfunction
