function Setup() abort
  call setline(1, Corpus(1000))
endfunction

function Work() abort
  call feedkeys(join(map(range(1, 1000), {_, n -> ':' . n . "s/a/b/e\<CR>"}), ''), 'tx')
  return histnr(':')
endfunction
