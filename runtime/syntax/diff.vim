" Diffs. Plugins include this to colour the changes that they list.
if exists('b:current_syntax')
  finish
endif

syntax match diffAdded /^[+>].*/
syntax match diffRemoved /^[-<].*/
syntax match diffLine /^@@.*\|^\d[0-9,]*[acd]\d[0-9,]*$\|^---$/
syntax match diffFile /^\%(diff\|+++\|---\) .*/

highlight default link diffAdded Added
highlight default link diffRemoved Removed
highlight default link diffLine Statement
highlight default link diffFile Type

let b:current_syntax = 'diff'
