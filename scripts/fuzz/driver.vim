" Runs the cases in cases.json, one after another, and writes what each left to outcomes.json.
" Vim would pause for a second after each error.
call test_override('ui_delay', 1)

function s:Clear()
  if reg_recording() != ''
    call feedkeys('q', 'tx')
  endif
  set all&
  set nomore noswapfile belloff=all scroll=0
  silent! %bwipeout!
endfunction

function s:Prepare(case)
  call s:Clear()
  for name in split('0123456789ab-q', '\zs')
    call setreg(name, [])
  endfor
  setlocal undolevels=-1
  call setline(1, a:case.text)
  setlocal undolevels<
  delmarks!
  call setreg('a', 'reg')
  call setreg('0', 'yanked', 'u')
  for setting in a:case.options
    execute 'set' setting
  endfor
  normal! gg0m'
  call cursor(a:case.cursor)
  clearjumps
  let v:errmsg = ''
endfunction

function s:Observe() abort
  return #{
        \ text: getline(1, '$'),
        \ cursor: getcurpos()[1:],
        \ top: line('w0'),
        \ error: matchstr(v:errmsg, 'E\d\+'),
        \ registers: map(split('" 0 1 - a'), {_, name -> [getreg(name), getregtype(name)]}),
        \ }
endfunction

" Without "abort", an error does not end the loop.
function s:Run(cases)
  for case in a:cases
    " A function that returns puts back what "." and "n" repeat, so these are set here.
    call s:Clear()
    call setline(1, 'e e')
    silent! substitute/e/e/
    call feedkeys("0fe0vyanew\<Esc>", 'tx')
    let @/ = 'e'
    call s:Prepare(case)
    for keys in case.keys
      call feedkeys(eval(keys), 'tx')
      call feedkeys("\<C-\>\<C-N>", 'tx')
    endfor
    call writefile([json_encode(s:Observe())], 'outcomes.json', 'a')
  endfor
endfunction

call s:Run(json_decode(join(readfile('cases.json'))))
qall!
