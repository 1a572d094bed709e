" :Cfilter /pattern/ makes a list of the entries whose text or file name matches, and :Cfilter! of
" the others. :Lfilter does so for the location list.
function! s:Narrow(Get, Set, title, argument, keeps) abort
  let pattern = substitute(a:argument, '^\([/"'']\)\(.*\)\1$', '\2', '')
  if empty(a:argument) || empty(pattern . @/)
    return
  endif
  let pattern = empty(pattern) ? @/ : pattern
  let Matches = {entry -> entry.text =~# pattern || bufname(entry.bufnr) =~# pattern}
  let items = filter(a:Get(), {_, entry -> Matches(entry) == a:keeps})
  call a:Set([], ' ', {'title': printf('%s /%s/', a:title, pattern), 'items': items})
endfunction

command! -nargs=+ -bang Cfilter
      \ call s:Narrow(function('getqflist'), function('setqflist'), ':Cfilter<bang>', <q-args>, <bang>1)
command! -nargs=+ -bang Lfilter
      \ call s:Narrow(function('getloclist', [0]), function('setloclist', [0]), ':Lfilter<bang>', <q-args>, <bang>1)
