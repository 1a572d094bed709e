" Motions, text objects and operators, by :normal, a macro, a mapping and `.`.
let s:lines = ['if (total > limit) { send(total, "naïve"); }', "\treturn [one, two]; // done", '', '    see item_2.name (and 17 more)']
nnoremap ,w :call setline('.', getline('.') . '!')<CR>
nmap ,d dw
onoremap q i"
function s:Round() abort
  silent %delete _
  call setline(1, repeat(s:lines, 20))
  silent %normal! A;
  silent %normal! I  
  silent global/total/normal! 0f(lyi(%f"ci"gone
  let @a = "^wdwf(ci(a, b\<Esc>$F,;bhxA end\<Esc>3j^eyawPbcwnew\<Esc>w.j"
  silent normal! gg18@a
  for line in range(1, 60, 4)
    let &undolevels = &undolevels
    execute line
    normal! ^cwword
    normal! j^.
    silent normal 0,dyy>>j<<kp~ddu
    execute "silent normal! 0wvey$pVjJgUiwofresh\<Esc>ddk0rx\<C-A>D"
    silent normal ,w
  endfor
  silent normal! gg}{G/item
  call feedkeys("ggi(new) \<Esc>" . repeat("j0.wdeyl,w", 10) . ":2\<CR>/[aeiou]\<CR>n*", 'tx')
endfunction
for s:round in range(12)
  call s:Round()
endfor
