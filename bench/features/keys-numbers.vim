function Setup() abort
  call setline(1, Corpus(8000))
endfunction

function Work() abort
  silent execute "%normal! \<C-A>"
  silent execute "normal! ggVGg\<C-A>gggUGgg~Vjr-ggg?G"
  return line('$')
endfunction
