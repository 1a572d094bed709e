function Setup() abort
  set hidden
  let g:folder = tempname()
  call mkdir(g:folder)
  for n in range(200)
    call writefile(Corpus(100), g:folder . '/' . n . '.txt')
  endfor
  set nofsync
endfunction

function Work() abort
  silent execute 'args' g:folder . '/*.txt'
  silent argdo %substitute/foo/bar/ge | update
  silent bufdo normal! Gdd
  return len(getbufinfo({'bufmodified': 1}))
endfunction
