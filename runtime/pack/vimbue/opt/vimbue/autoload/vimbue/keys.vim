" What Vimbue's packages and translated bindings share.

let s:offers = []

function! s:MapFreeKeys() abort
  while !empty(s:offers)
    let [rival, mappings] = remove(s:offers, 0)
    for [modes, keys, plug] in exists(rival) ? [] : mappings
      for mode in filter(split(modes, '\zs'), {_, mode -> maparg(keys, mode) ==# ''})
        execute mode . 'map' keys plug
      endfor
    endfor
  endwhile
endfunction

" Maps each [modes, keys, <Plug> name] that is still free once all plugins have loaded, since some
" leave mapped keys alone. It maps none if {rival}, the variable of the plugin that does the same, exists.
function! vimbue#keys#offer(rival, mappings) abort
  call add(s:offers, [a:rival, a:mappings])
  if v:vim_did_enter
    call s:MapFreeKeys()
  else
    augroup vimbue_keys
      autocmd! VimEnter * call s:MapFreeKeys()
    augroup END
  endif
endfunction

" Runs a VS Code command [count] times.
function! vimbue#keys#run(id, ...) abort
  for _ in range(v:count1)
    call call('vscode#command', [a:id] + a:000)
  endfor
endfunction

" The next key, or '' if it cancels.
function! vimbue#keys#next() abort
  try
    let key = getcharstr()
  catch /^Vim:Interrupt$/
    return ''
  endtry
  return key ==# "\<Esc>" || key ==# "\<C-C>" ? '' : key
endfunction

" In a vimrc that was written for VSCodeVim, a mapping may name a VS Code command and nothing else.
function! vimbue#keys#adoptCommands() abort
  for mapping in filter(maplist(), {_, each -> each.rhs =~# '^\a[[:alnum:]_-]\{2,}\%(\.\a[[:alnum:]_-]\+\)\+$' && !each.expr})
    call mapset(extend(mapping, #{rhs: '<Cmd>VSCode ' . mapping.rhs . '<CR>'}))
  endfor
endfunction
