" What git prints: logs, commits and their diffs.
if exists('b:current_syntax')
  finish
endif

runtime! syntax/diff.vim
syntax match gitHash /^\%(commit \|tree \|parent \|[*|\\/ ]*\)\zs\x\{7,}\>/
syntax match gitHeader /^\%(author\|committer\|Author:\|Date:\|Merge:\) .*/

highlight default link gitHash Identifier
highlight default link gitHeader Comment

let b:current_syntax = 'git'
