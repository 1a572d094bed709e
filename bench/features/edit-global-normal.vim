function Setup() abort
  call setline(1, Corpus(15000))
endfunction

function Work() abort
  silent global/foo/normal! $xIdone 
  silent global/bar/copy .
  silent vglobal/a/delete _
  silent global/TODO/substitute/\d\+/\=submatch(0) + 1/
  return line('$')
endfunction
