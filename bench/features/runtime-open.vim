function Setup() abort
  filetype plugin indent on
  syntax enable
  set hidden
endfunction

function Work() abort
  for n in range(40)
    silent execute 'edit' 'new' . n . ['.py', '.js', '.c', '.md'][n % 4]
  endfor
  return &filetype
endfunction
