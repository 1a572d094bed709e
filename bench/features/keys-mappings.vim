function Setup() abort
  call setline(1, Corpus(3000))
  for n in range(300)
    execute 'nnoremap ,' . n . 'x :echo' n . '<CR>'
  endfor
  nnoremap <silent> ,a :call setline('.', getline('.') . '!')<CR>
  nnoremap <expr> j v:count ? 'j' : 'gj'
  nmap ,b ,aj
endfunction

function Work() abort
  call feedkeys('gg' . repeat(',b', 2900), 'tx')
  return line('$')
endfunction
