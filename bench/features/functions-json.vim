function Setup() abort
  let g:data = map(Corpus(5000), {n, line -> {'id': n, 'text': line, 'tags': split(line)}})
endfunction

function Work() abort
  let copy = json_decode(json_encode(g:data))
  call sort(copy, {a, b -> a.text < b.text ? -1 : a.text > b.text})
  return [len(string(deepcopy(copy))), len(eval(string(copy))), len(matchfuzzy(copy, 'albe', {'key': 'text'}))]
endfunction
