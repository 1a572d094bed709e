" Selecting, and the Ctrl keys, as other programs have them.
if exists('g:skip_loading_mswin') && g:skip_loading_mswin
  finish
endif

behave mswin
set backspace=indent,eol,start whichwrap+=<,>,[,]

vnoremap <BS> d
for s:key in ['<C-X>', '<S-Del>']
  execute 'vnoremap' s:key '"+x'
endfor
for s:key in ['<C-C>', '<C-Insert>']
  execute 'vnoremap' s:key '"+y'
endfor
for s:key in ['<C-V>', '<S-Insert>']
  execute 'noremap' s:key '"+gP'
  execute 'noremap!' s:key '<C-R><C-O>+'
endfor

" CTRL-Q takes over Visual block.
noremap <C-Q> <C-V>

for [s:key, s:command] in [['<C-S>', 'update'], ['<C-Z>', 'undo'], ['<C-Y>', 'redo']]
  execute 'noremap' s:key '<Cmd>' . s:command . '<CR>'
  execute 'inoremap' s:key '<Cmd>' . s:command . '<CR>'
endfor

noremap <C-A> <C-\><C-N>ggVG<C-G>
inoremap <C-A> <C-\><C-N>ggVG<C-G>
