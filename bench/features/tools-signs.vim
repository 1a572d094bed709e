function Setup() abort
  call setline(1, Corpus(4000))
  call sign_define('dot', {'text': '*'})
  call prop_type_add('word', {})
endfunction

function Work() abort
  for n in range(1, 4000, 2)
    call sign_place(n, 'g', 'dot', '%', {'lnum': n})
    call prop_add(n, 1, {'type': 'word', 'length': 3})
  endfor
  for n in range(300)
    call append(n * 5, 'new')
  endfor
  return [sign_getplaced('%', {'group': 'g'})[0].signs[-1].lnum, len(prop_list(1, {'end_lnum': -1}))]
endfunction
