function Setup() abort
  call setline(1, map(Corpus(3000), {n, line -> line . ' name' . n}))
endfunction

function Work() abort
  call feedkeys('Go' . repeat("name29\<C-N>\<C-N> gam\<C-P>\<CR>", 40) . "\<Esc>", 'tx')
  return line('$')
endfunction
