let s:skipped = {}
let s:plugged = ''

" Our packages, by the name of the plugin or of IdeaVim's option that each stands in for.
let s:PACKAGES = {'surround': 'surround', 'sneak': 'sneak', 'ideavim-sneak': 'sneak',
      \ 'commentary': 'comment', 'tcomment': 'comment', 'highlightedyank': 'hlyank', 'matchit': 'matchit',
      \ 'argtextobj': 'textobjects', 'textobj-entire': 'textobjects', 'textobj-indent': 'textobjects',
      \ 'indent-object': 'textobjects'}

" Notes something for Check vimrc.
function! vimbue#guest#skip(what, why) abort
  let s:skipped[a:what] = a:why
endfunction

function! vimbue#guest#skipped() abort
  return sort(items(s:skipped))
endfunction

function! s:AddOwn(name) abort
  let package = get(s:PACKAGES, substitute(a:name, '^vim-\|[._-]vim$', '', 'g'), '')
  if package !=# ''
    execute 'packadd' package
  endif
  return package !=# ''
endfunction

" Called when :set has refused one of its arguments.
function! vimbue#guest#refused(argument) abort
  let name = matchstr(a:argument, '^[[:alnum:]_-]*')
  if v:exception !~# ':E518:'
    call vimbue#guest#skip('set ' . a:argument, 'Vim does not take this value')
  elseif !s:AddOwn(name)
    call vimbue#guest#skip('set ' . name, 'Vim has no such option')
  endif
endfunction

function! vimbue#guest#stdpath(what) abort
  let [variable, usual] = get({'config': ['XDG_CONFIG_HOME', '.config'], 'data': ['XDG_DATA_HOME', '.local/share'],
        \ 'cache': ['XDG_CACHE_HOME', '.cache']}, a:what, ['XDG_STATE_HOME', '.local/state'])
  let base = !empty(getenv(variable)) ? getenv(variable) : has('win32') ? $LOCALAPPDATA : $HOME . '/' . usual
  return a:what =~# '_dirs$' ? [] : base . (has('win32') && a:what !=# 'config' ? '/nvim-data' : '/nvim')
endfunction

function! vimbue#guest#begin(folder = vimbue#guest#stdpath('data') . '/plugged') abort
  let s:plugged = expand(a:folder)
endfunction

function! vimbue#guest#end() abort
endfunction

" A plugin that vim-plug has installed is used where it is, unless it needs Lua.
function! vimbue#guest#plug(source, options = {}) abort
  let name = substitute(matchstr(a:source, '[^/]*$'), '\.git$', '', '')
  let folder = s:plugged . '/' . (type(a:options) == v:t_dict ? get(a:options, 'as', name) : name)
  let isInstalled = s:plugged !=# '' && isdirectory(folder)
  let needsLua = isInstalled ? isdirectory(folder . '/lua') && !isdirectory(folder . '/autoload') : name =~# 'nvim'
  if isInstalled && !needsLua
    let &runtimepath = escape(folder, ',') . ',' . &runtimepath . ',' . escape(folder, ',') . '/after'
  elseif globpath(&packpath, 'pack/*/start/' . name) ==# '' && !s:AddOwn(name)
    call vimbue#guest#skip('Plug ' . a:source, needsLua ? 'It needs Neovim' : 'It is not installed: use Vimbue: Add Plugin')
  endif
endfunction

function! vimbue#guest#run(id, ...) abort
  return call('vscode#command', [a:id] + a:000)
endfunction

function! vimbue#guest#runVisual(id, keepsArea, ...) abort
  let result = call('vscode#command', [a:id] + a:000)
  if !a:keepsArea && mode() !=# 'n'
    execute "normal! \<Esc>"
  endif
  return result
endfunction

function! s:Select(kind, first, last) abort
  if mode() !=# 'n'
    execute "normal! \<Esc>"
  endif
  call cursor(a:first)
  execute 'normal!' a:kind
  call cursor(a:last)
endfunction

function! vimbue#guest#runRange(id, first, last, ...) abort
  call s:Select('V', [a:first, 1], [a:last, 1])
  return call('vimbue#guest#runVisual', [a:id] + a:000)
endfunction

function! vimbue#guest#runRangePos(id, firstLine, lastLine, firstCol, lastCol, ...) abort
  call s:Select('v', [a:firstLine, a:firstCol], [a:lastLine, a:lastCol])
  return call('vimbue#guest#runVisual', [a:id] + a:000)
endfunction

function! vimbue#guest#commentOperator() abort
  set operatorfunc=vimbue#guest#comment
  return 'g@'
endfunction

function! vimbue#guest#comment(_) abort
  '[,']VSCode editor.action.commentLine
endfunction
