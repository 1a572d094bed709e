" What an init.vim or an .ideavimrc expects to find. Vimbue loads this before such a file.
if exists('g:loaded_vimbue_guest')
  finish
endif
let g:loaded_vimbue_guest = 1

command! -nargs=+ -bar Plug call vimbue#guest#plug(<args>)
for s:name in ['Install', 'Update', 'Upgrade', 'Clean']
  execute 'command! -nargs=* -bang -bar Plug' . s:name
        \ 'call vimbue#guest#skip("vim-plug''s commands", "Use Vimbue: Add Plugin")'
endfor

" vscode-neovim's functions. Those that notify wait here, as those that call do.
for s:verb in ['Notify', 'Call']
  for s:area in ['', 'Range', 'RangePos', 'Visual']
    execute printf("function! VSCode%s%s(...) range\nreturn call('vimbue#guest#run%s', a:000)\nendfunction",
          \ s:verb, s:area, s:area)
  endfor
endfor

noremap <expr> <Plug>VSCodeCommentary vimbue#guest#commentOperator()
nnoremap <expr> <Plug>VSCodeCommentaryLine vimbue#guest#commentOperator() . '_'
command! -range -bar VSCodeCommentary <line1>,<line2>VSCode editor.action.commentLine

for s:name in ['Edit', 'Find', 'New', 'Only', 'Qall', 'Quit', 'Split', 'Vnew', 'Vsplit', 'Wall', 'Wq', 'Wqall',
      \ 'Write', 'Xit', 'Tabclose', 'Tabedit', 'Tabfirst', 'Tablast', 'Tabnew', 'Tabnext', 'Tabonly', 'Tabprevious']
  execute 'command! -nargs=* -bang -bar' s:name tolower(s:name) . '<bang> <args>'
endfor
