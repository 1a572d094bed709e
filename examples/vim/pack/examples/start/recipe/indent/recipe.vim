function! s:Indent() abort
  let above = prevnonblank(v:lnum - 1)
  let opens = getline(above) =~# '^\s*\%(dish\|step\)\>'
  let closes = getline(v:lnum) =~# '^\s*end\>'
  return max([0, indent(above) + (opens - closes) * shiftwidth()])
endfunction

setlocal indentexpr=s:Indent() indentkeys=o,O,0=end
