" % and g% also go between the words of b:match_words, such as if, else and endif.
if exists('g:loaded_matchit')
  finish
endif
let g:loaded_matchit = 1

for s:mode in ['n', 'x', 'o']
  execute s:mode . 'noremap <expr> % vimbue#pairs#keys(1)'
  execute s:mode . 'noremap <expr> g% vimbue#pairs#keys(0)'
endfor
