function Setup() abort
  syntax enable
  call setline(1, Corpus(600))
  setfiletype javascript
endfunction

function Work() abort
  let names = {}
  for n in range(1, 600)
    let names[synIDattr(synID(n, col([n, '$']) - 4, 1), 'name')] = 1
  endfor
  return sort(keys(names))
endfunction
