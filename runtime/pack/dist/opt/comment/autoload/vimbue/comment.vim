function! vimbue#comment#operator() abort
  set operatorfunc=vimbue#comment#toggle
  return 'g@'
endfunction

function! s:Literal(text) abort
  return '\V' . escape(a:text, '\') . '\m'
endfunction

" If every line that is not blank is a comment already, they are all brought back.
function! vimbue#comment#toggle(kind) abort
  if &commentstring !~# '%s'
    return
  endif
  let [opener, closer] = map(split(&commentstring, '%s', 1)[:1], 'trim(v:val)')
  let lines = getline("'[", "']")
  let filled = filter(copy(lines), {_, line -> line =~# '\S'})
  let comment = '^\(\s*\)' . s:Literal(opener) . ' \=\(.\{-}\)' . (closer ==# '' ? '$' : ' \=' . s:Literal(closer) . '\s*$')
  if empty(filter(copy(filled), {_, line -> line !~# comment}))
    let Change = {line -> substitute(line, comment, '\1\2', '')}
  else
    let indent = min(map(copy(filled), {_, line -> match(line, '\S')}))
    let tail = closer ==# '' ? '' : ' ' . closer
    let Change = {line -> strpart(line, 0, indent) . opener . ' ' . strpart(line, indent) . tail}
  endif
  call setline(line("'["), map(lines, {_, line -> line =~# '\S' ? Change(line) : line}))
endfunction
