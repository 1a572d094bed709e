" The standard groups that syntax files link to. VS Code's theme gives them their colours.
for [s:main, s:minors] in items({
      \ 'Comment': '', 'Underlined': '', 'Ignore': '', 'Error': '', 'Todo': '',
      \ 'Added': '', 'Changed': '', 'Removed': '',
      \ 'Constant': 'String Character Number Boolean Float',
      \ 'Identifier': 'Function',
      \ 'Statement': 'Conditional Repeat Label Operator Keyword Exception',
      \ 'PreProc': 'Include Define Macro PreCondit',
      \ 'Type': 'StorageClass Structure Typedef',
      \ 'Special': 'SpecialChar Tag Delimiter SpecialComment Debug',
      \ })
  execute 'highlight default' s:main 'term=bold'
  for s:minor in split(s:minors)
    execute 'highlight default link' s:minor s:main
  endfor
endfor
