" An object is [kind of Visual mode, first position, last position], or [] where there is none.

" How far from the cursor an argument's brackets are looked for.
let s:MOST_LINES = 500

function! s:Entire(isInner) abort
  let [first, last] = a:isInner ? [nextnonblank(1), prevnonblank('$')] : [1, line('$')]
  return first == 0 ? [] : ['V', [first, 1], [last, 1]]
endfunction

" The last line that way, not counting blank ones, before one with less than this indent.
function! s:BlockEdge(line, step, indent) abort
  let [edge, Next] = [a:line, function(a:step > 0 ? 'nextnonblank' : 'prevnonblank')]
  while 1
    let line = Next(edge + a:step)
    " With no indent at all, the block is the paragraph.
    if line == 0 || indent(line) < a:indent || (a:indent == 0 && line != edge + a:step)
      return edge
    endif
    let edge = line
  endwhile
endfunction

function! s:Indent(keys, count) abort
  let line = nextnonblank('.') ? nextnonblank('.') : prevnonblank('.')
  if line == 0
    return []
  endif
  for _ in range(a:count)
    let [first, last] = map([-1, 1], {_, step -> s:BlockEdge(line, step, indent(line))})
    let [above, below] = indent(line) == 0 ? [0, 0] : [prevnonblank(first - 1), nextnonblank(last + 1)]
    let line = above ? above : line
  endfor
  let first = a:keys[0] ==# 'a' && above ? above : first
  let last = a:keys ==# 'aI' && below ? below : last
  return ['V', [first, 1], [last, 1]]
endfunction

function! s:Setting(name, default) abort
  return get(g:, 'vimbue_argument_' . a:name, a:default)
endfunction

" The brackets and separators of a line that are outside strings, as [character, column].
function! s:Marks(line, marks) abort
  let pattern = '\v"%(\\.|[^"\\])*"|\w@<!''%(\\.|[^''\\])*''|`[^`]*`|[-=]\>|[' . escape(a:marks, '\]^-[') . ']'
  let [text, found, end] = [getline(a:line), [], 0]
  while 1
    let [mark, start, end] = matchstrpos(text, pattern, end, 1)
    if start < 0
      return found
    elseif strchars(mark) == 1
      call add(found, [mark, start + 1])
    endif
  endwhile
endfunction

" Walks from a column to the end of the list that holds it. Gives the first separator on the way, or else
" that end, as {line, col, isSeparator}. Brackets that hold no arguments, such as braces, are walked out of.
function! s:Boundary(step, col) abort
  let [openers, closers] = [s:Setting('openers', '(['), s:Setting('closers', ')]')]
  let separators = s:Setting('separators', ',')
  let [ends, inward, outward] = a:step > 0
        \ ? [closers, openers . '([{', closers . ')]}'] : [openers, closers . ')]}', openers . '([{']
  let [depth, nearest] = [0, {}]
  let lastLine = max([1, min([line('$'), line('.') + a:step * s:MOST_LINES])])
  for line in range(line('.'), lastLine, a:step)
    let marks = s:Marks(line, inward . outward . separators)
    for [mark, col] in a:step > 0 ? marks : reverse(marks)
      if line == line('.') && (a:step > 0 ? col < a:col : col >= a:col)
        continue
      elseif stridx(inward, mark) >= 0
        let depth += 1
      elseif stridx(outward, mark) < 0
        let nearest = depth == 0 && empty(nearest) ? #{line: line, col: col, isSeparator: 1} : nearest
      elseif depth > 0
        let depth -= 1
      elseif stridx(ends, mark) >= 0
        return empty(nearest) ? #{line: line, col: col, isSeparator: 0} : nearest
      else
        let nearest = {}
      endif
    endfor
  endfor
  return {}
endfunction

function! s:Find(from, pattern, flags) abort
  call cursor(a:from)
  return searchpos(a:pattern, a:flags . 'nW')
endfunction

function! s:Argument(isInner) abort
  let isOnOpener = stridx(s:Setting('openers', '(['), matchstr(getline('.'), '.', col('.') - 1)) >= 0
  let [left, right] = map([-1, 1], {_, step -> s:Boundary(step, col('.') + isOnOpener)})
  if empty(left) || empty(right)
    return []
  endif
  let [before, after] = [[left.line, left.col], [right.line, right.col]]
  let [first, last] = [s:Find(before, '\S', ''), s:Find(after, '\S', 'b')]
  if first == after
    return []
  elseif !a:isInner && right.isSeparator
    let next = s:Find(after, '\S', '')
    " After a trailing comma, the closing bracket keeps its own line and indent.
    let isLast = stridx(s:Setting('closers', ')]'), getline(next[0])[next[1] - 1]) >= 0
    return isLast && left.isSeparator ? ['v', before, last] : ['v', first, s:Find(next, '\_.', 'b')]
  endif
  return ['v', !a:isInner && left.isSeparator ? before : first, last]
endfunction

function! s:Object(keys) abort
  let view = winsaveview()
  let isInner = a:keys[0] ==# 'i'
  let object = a:keys[1] ==# 'a' ? s:Argument(isInner)
        \ : a:keys[1] ==# 'e' ? s:Entire(isInner) : s:Indent(a:keys, v:count1)
  call winrestview(view)
  return object
endfunction

function! vimbue#textobjects#select(keys) abort
  let object = s:Object(a:keys)
  if empty(object)
    return
  endif
  let [kind, first, last] = object
  if mode() =~# "^[vV\<C-V>]"
    execute "normal! \<Esc>"
  endif
  call cursor(first)
  execute 'normal!' kind
  call cursor(last[0], last[1] + (kind ==# 'v' && &selection ==# 'exclusive' ? len(matchstr(getline(last[0]), '.', last[1] - 1)) : 0))
endfunction

" Where there is no object, an operator is cancelled.
function! vimbue#textobjects#keys(keys) abort
  if empty(s:Object(a:keys))
    return mode(1) =~# '^no' ? "\<Esc>" : ''
  endif
  return "\<Cmd>call vimbue#textobjects#select(" . string(a:keys) . ")\<CR>"
endfunction
