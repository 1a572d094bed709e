" Files, buffers, windows and the quickfix list.
set hidden
cgetexpr map(range(300), {n -> 'lib/part' . n % 9 . '.c:' . n . ':4: error: no ' . n})
call setqflist(filter(getqflist(), 'v:val.lnum > 9'))
copen
cclose
for s:round in range(6)
  silent vimgrep /call set\w\+(/j **/*.vim
  silent cnext
  for s:name in glob('*.vim', 0, 1)
    execute 'silent split' s:name
    call search('^end', 'w')
    call len(readfile(expand('%:p')))
    close
  endfor
  silent bufdo call bufname('%')
endfor
