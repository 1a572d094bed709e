" Runs the cases in cases.json, one after another, and writes what each left to outcomes.json.
set nomore noswapfile belloff=all shortmess+=I
let s:outcomes = []

" Leaves nothing of the case before: every register, and all that a key can repeat.
function s:Reset(case) abort
  set all&
  set nomore noswapfile belloff=all
  silent! %bwipeout!
  for name in split('0123456789ab-q', '\zs')
    call setreg(name, [])
  endfor
  call setline(1, 'e e')
  silent! substitute/e/e/
  call feedkeys("0fe0vyanew\<Esc>", 'tx')
  let @/ = 'e'
  silent! %bwipeout!
  setlocal undolevels=-1
  call setline(1, a:case.text)
  setlocal undolevels<
  delmarks!
  call setreg('a', 'reg')
  call setreg('0', 'yanked', 'u')
  for setting in a:case.options
    execute 'set' setting
  endfor
  call cursor(a:case.cursor)
  clearjumps
  let v:errmsg = ''
endfunction

function s:Observe() abort
  return #{
        \ text: getline(1, '$'),
        \ cursor: getcurpos()[1:],
        \ error: matchstr(v:errmsg, 'E\d\+'),
        \ registers: map(split('" 0 1 - a'), {_, name -> [getreg(name), getregtype(name)]}),
        \ }
endfunction

for s:case in json_decode(join(readfile('cases.json')))
  call s:Reset(s:case)
  for s:keys in s:case.keys
    call feedkeys(eval(s:keys), 'tx')
    " This ends Visual mode too, and the next keys start in Normal mode.
    call feedkeys("\<C-\>\<C-N>", 'tx')
  endfor
  call writefile([json_encode(s:Observe())], 'outcomes.json', 'a')
  let v:errmsg = ''
endfor
qall!
