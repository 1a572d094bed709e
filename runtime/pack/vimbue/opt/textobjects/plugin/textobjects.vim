" Text objects for an argument, an indent and the entire buffer; see :help vimbue-textobjects.
if exists('g:loaded_vimbue_textobjects')
  finish
endif
let g:loaded_vimbue_textobjects = 1
packadd! vimbue

for s:keys in ['ia', 'aa', 'ii', 'ai', 'iI', 'aI', 'ie', 'ae']
  let s:plug = '<Plug>(vimbue-' . s:keys . ')'
  for s:mode in ['o', 'x']
    execute s:mode . 'noremap <expr>' s:plug 'vimbue#textobjects#keys(' . string(s:keys) . ')'
  endfor
  " targets.vim maps i and a alone, and has an argument object behind them.
  call vimbue#keys#offer(s:keys[1] ==# 'a' ? 'g:loaded_targets' : '', [['ox', s:keys, s:plug]])
endfor
