" Sources the files on 'runtimepath' that belong to a filetype.

" Runs b:undo_ftplugin or b:undo_indent, so that the old filetype's settings go.
function! s:Undo(kind) abort
  if exists('b:undo_' . a:kind)
    execute remove(b:, 'undo_' . a:kind)
  endif
  unlet! b:did_{a:kind}
endfunction

" "c.doxygen" is two filetypes, one after the other.
function! s:Names(filetype) abort
  return filter(split(a:filetype, '\.'), {_, name -> name =~# '^[[:alnum:]_-]\+$'})
endfunction

function! vimbue#load#ftplugin(filetype)
  call s:Undo('ftplugin')
  call vimbue#languages#forget()
  for name in s:Names(a:filetype)
    unlet! b:did_ftplugin
    call vimbue#languages#apply(name)
    " The user's ftplugins add to it, behind a bar.
    let b:undo_ftplugin = get(b:, 'undo_ftplugin', 'unlet! b:did_ftplugin')
    execute printf('runtime! ftplugin/%s.vim ftplugin/%s_*.vim ftplugin/%s/*.vim', name, name, name)
  endfor
endfunction

function! vimbue#load#indent(filetype)
  call s:Undo('indent')
  for name in s:Names(a:filetype)
    let b:undo_indent = get(b:, 'undo_indent', 'unlet! b:did_indent')
    execute printf('runtime! indent/%s.vim', name)
  endfor
endfunction

function! vimbue#load#syntax(syntax)
  syntax clear
  unlet! b:current_syntax
  for name in s:Names(a:syntax ==# 'ON' ? &filetype : a:syntax ==# 'OFF' ? '' : a:syntax)
    execute printf('runtime! syntax/%s.vim syntax/%s/*.vim', name, name)
  endfor
endfunction
