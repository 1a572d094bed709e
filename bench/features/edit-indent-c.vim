function Setup() abort
  call setline(1, repeat(['int f(int a)', '{', 'if (a > 1) {', 'for (;;)', 'g(a,', 'b);', '} else {', '/* no', '* more */', 'return 0;', '}', '}'], 400))
  set cindent shiftwidth=4
endfunction

function Work() abort
  silent normal! gg=G
  return line('$')
endfunction
