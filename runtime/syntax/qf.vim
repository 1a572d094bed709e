" The quickfix window, whose lines are file|place|text.
if exists('b:current_syntax')
  finish
endif

syntax match qfFileName /^[^|]\+\ze|/
syntax match qfLineNr /\%(^[^|]*\)\@<=|[^|]*|/

highlight default link qfFileName Directory
highlight default link qfLineNr Comment

let b:current_syntax = 'qf'
