" Runs in VS Code before any vimrc: names for its language features, for mappings of your own.

function! s:Repeat(id) abort
  for _ in range(v:count1)
    call vscode#command(a:id)
  endfor
endfunction

nnoremap <Plug>(vimbue-hover) <Cmd>VSCode editor.action.showHover<CR>
nnoremap <Plug>(vimbue-diagnostic-next) <Cmd>call <SID>Repeat('editor.action.marker.next')<CR>
nnoremap <Plug>(vimbue-diagnostic-previous) <Cmd>call <SID>Repeat('editor.action.marker.prev')<CR>
nnoremap <Plug>(vimbue-diagnostics) <Cmd>VSCodeDiagnostics<CR>
nnoremap <Plug>(vimbue-references) <Cmd>VSCodeReferences<CR>
nnoremap <Plug>(vimbue-rename) <Cmd>VSCode editor.action.rename<CR>
noremap <Plug>(vimbue-code-action) <Cmd>VSCode editor.action.quickFix<CR>

" VS Code's Python leaves `else:` where it was typed. This gives the colon, and moves such a line
" back to the block that it continues, unless an indent file will.
function! s:Colon() abort
  let word = matchstr(getline('.'), '^\s*\zs\%(else$\|finally$\|elif\>\|except\>\)')
  if word ==# '' || &indentexpr !=# '' || col('.') < col('$')
    return ':'
  endif
  let heads = word ==# 'else' ? 'if\|elif\|for\|while\|except' : word ==# 'elif' ? 'if\|elif' : 'try\|except\|else'
  let above = prevnonblank(line('.') - 1)
  let limit = indent(above) == indent('.') ? indent('.') - 1 : indent('.')
  while above > 0 && (indent(above) > limit || getline(above) !~# '^\s*\%(' . heads . '\)\>')
    let limit = min([limit, indent(above) - 1])
    let above = prevnonblank(above - 1)
  endwhile
  return ':' . repeat("\<C-D>", above > 0 ? (indent('.') - indent(above)) / shiftwidth() : 0)
endfunction

augroup vimbue_vscode
  autocmd! FileType python if maparg(':', 'i') ==# '' | execute 'inoremap <buffer> <expr> : <SID>Colon()' | endif
augroup END
