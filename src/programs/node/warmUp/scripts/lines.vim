" Commands on many lines, blocks, undo and folds.
call setline(1, map(range(800), {n -> repeat('  ', n % 5) . 'entry ' . n * 37 % 101 . (n % 6 ? '' : "\té") . ' = f(x);'}))
for s:keys in ['2lyP', 'I- ', '$A,', 'lcab', 'ld', '>', 'rx', 'U']
  execute "silent normal! gg0\<C-V>G" . s:keys . "\<Esc>"
endfor
let &undolevels = &undolevels
for s:line in range(1, 600, 4)
  call setline(s:line, getline(s:line) . s:line)
  if s:line % 5 == 0 | call append(s:line, 'more') | endif
  let &undolevels = &undolevels
endfor
for s:round in range(4)
  silent undo 2
  silent later 200
endfor
silent normal! uuu
silent %substitute/\v(\w+) (\d+)/\2 \u\1/g
silent %substitute/\s\+$//e
silent global/3/delete
silent vglobal/x/move 0
sort
silent 1,200copy $
silent %>
setlocal shiftwidth=2 foldmethod=indent
normal! zRggzjzczMzv
setlocal foldmethod=expr foldexpr=getline(v:lnum)=~'7'?'>1':'='
call foldlevel(9)
let &l:foldexpr = 'indent(v:lnum) / shiftwidth()'
for s:line in range(1, 400, 20)
  call setline(s:line, '    inner')
  call foldclosed(s:line)
endfor
normal! zRzjzkzM
