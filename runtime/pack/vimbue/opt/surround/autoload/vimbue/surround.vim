" Each command is a g@ operator, so that "." repeats it. A place is [line, byte index], and a span is
" [the place of its first byte, the place after its last].

let s:BRACKETS = {'b': '()', 'B': '{}', 'r': '[]', 'a': '<>'}
for s:pair in values(s:BRACKETS)
  let s:BRACKETS[s:pair[0]] = s:pair
  let s:BRACKETS[s:pair[1]] = s:pair
endfor

" The last command, and the keys that were typed for it. "." finds them here, and does not ask again.
let s:command = {}

function! s:Start(function, fields) abort
  let s:command = a:fields
  let &operatorfunc = 'vimbue#surround#' . a:function
  return 'g@'
endfunction

function! vimbue#surround#afterOperator(key) abort
  let ownLines = a:key ==# 'S'
  if v:operator ==# 'y'
    return "\<Esc>" . (v:count ? v:count : '') . s:Start('add', #{ownLines: ownLines})
  elseif v:operator ==# 'c' || v:operator ==# 'd'
    let fields = #{ownLines: ownLines, count: v:count1, deletes: v:operator ==# 'd'}
    return "\<Esc>" . s:Start('change', fields) . 'l'
  elseif v:operator ==# 'g@' && &operatorfunc ==# 'vimbue#surround#add'
    let s:command.isDoubled = 1
    return '_'
  endif
  return "\<Esc>"
endfunction

function! vimbue#surround#visual() abort
  return s:Start('add', #{ownLines: 0, isVisual: 1, toLineEnds: getcurpos()[4] == v:maxcol})
endfunction

" Gives the text and the key that ended it, which is '' if the user cancelled.
function! s:ReadUntil(prompt, enders) abort
  let text = ''
  while 1
    echo a:prompt . text
    redraw
    let key = vimbue#keys#next()
    if key ==# '' || index(a:enders, key) >= 0
      echo ''
      return [text, key]
    endif
    let text = key ==# "\<BS>" ? substitute(text, '.$', '', '') : key[0] ==# "\x80" ? text : text . key
  endwhile
endfunction

" Gives {open, close}, or {} if the user cancelled.
function! s:ReadPair() abort
  let key = vimbue#keys#next()
  let space = key ==# ' ' ? ' ' : ''
  let key = key ==# ' ' ? vimbue#keys#next() : key
  if key =~# '^[tT<]$'
    let [tag, ender] = s:ReadUntil('<', ['>', "\<CR>"])
    let close = '</' . matchstr(tag, '^\S*') . '>'
    return ender ==# '' ? {} : #{open: '<' . tag . '>', close: close, nests: 1, keepsAttributes: ender !=# '>'}
  elseif key ==# 'f' || key ==# 'F'
    let [name, ender] = s:ReadUntil('function: ', ['(', "\<CR>"])
    let space = key ==# 'F' ? ' ' : space
    return ender ==# '' ? {} : #{open: name . '(' . space, close: space . ')', nests: 1}
  elseif has_key(s:BRACKETS, key)
    let pair = s:BRACKETS[key]
    let space = key ==# pair[0] ? ' ' : space
    return #{open: pair[0] . space, close: space . pair[1], nests: 1}
  elseif key ==# ' '
    return #{open: ' ', close: ' '}
  endif
  return s:IsMark(key) ? #{open: key . space, close: space . key} : {}
endfunction

function! s:IsMark(key) abort
  return a:key !=# '' && a:key[0] !=# "\x80" && a:key !~# '[[:alnum:][:cntrl:]]'
endfunction

" With several cursors each is given the keys anew, and must read them or they would run as commands.
function! s:Remembered(name, Read) abort
  if !get(s:command, 'isOver')
    let s:command[a:name] = a:Read()
  endif
  return get(s:command, a:name, {})
endfunction

" Once every cursor has had its turn, what calls the operator again is ".".
function! s:EndAfterAllCursors() abort
  if !has_key(s:command, 'isOver')
    let s:command.isOver = 0
    call feedkeys("\<Cmd>call vimbue#surround#end()\<CR>", 'in')
  endif
endfunction

function! vimbue#surround#end() abort
  let s:command.isOver = 1
endfunction

" The span from the character at one mark through that at another.
function! s:Between(first, last) abort
  let [line, index] = [line(a:last), col(a:last) - 1]
  let end = index + len(matchstr(getline(line), '.', index))
  return [[line(a:first), col(a:first) - 1], [line, min([end, len(getline(line))])]]
endfunction

function! s:Before(place) abort
  return strpart(getline(a:place[0]), 0, a:place[1])
endfunction

function! s:After(place) abort
  return strpart(getline(a:place[0]), a:place[1])
endfunction

function! s:Replace(span, text) abort
  let [start, end] = a:span
  let lines = split(s:Before(start) . a:text . s:After(end), "\n", 1)
  if end[0] > start[0]
    silent call deletebufline('', start[0] + 1, end[0])
  endif
  call setline(start[0], lines[0])
  call append(start[0], lines[1:])
endfunction

function! s:Shift(first, last) abort
  execute printf('silent keepjumps %d,%d>', a:first, a:last)
endfunction

" Puts the pair in the place of two spans, which may be empty.
function! s:Put(left, right, pair, ownLines) abort
  let [open, close] = [a:pair.open, a:pair.close]
  let [first, lastLine] = [a:left[0][0], line('$')]
  if a:ownLines
    let break = "\n" . matchstr(getline(first), '^\s*')
    let [open, close] = [trim(open) . break, break . trim(close)]
  endif
  call s:Replace(a:right, close)
  call s:Replace(a:left, open)
  if a:ownLines && get(a:pair, 'nests')
    call s:Shift(first + 1, a:right[1][0] + line('$') - lastLine - 1)
  endif
  call cursor(first, a:left[0][1] + 1)
endfunction

function! s:Wrap(span, pair, ownLines) abort
  call s:Put([a:span[0], a:span[0]], [a:span[1], a:span[1]], a:pair, a:ownLines)
endfunction

function! s:WithoutEndBlanks(span) abort
  let [start, end] = a:span
  let index = match(s:Before(end), '\s*$')
  return start[0] == end[0] && index <= start[1] ? a:span : [start, [end[0], index]]
endfunction

function! s:WrapBlock(pair) abort
  let [left, right] = [virtcol("'[", 1)[0], virtcol("']")]
  let inside = '\%>' . (left - 1) . 'v.*' . (get(s:command, 'toLineEnds') ? '' : '\%<' . (right + 1) . 'v.')
  for line in reverse(range(line("'["), line("']")))
    let [text, start, end] = matchstrpos(getline(line), inside)
    if text !=# ''
      call s:Wrap([[line, start], [line, end]], a:pair, 0)
    endif
  endfor
endfunction

function! vimbue#surround#add(kind) abort
  let span = s:Between("'[", "']")
  let pair = s:Remembered('pair', function('s:ReadPair'))
  call s:EndAfterAllCursors()
  if empty(pair)
    return
  elseif a:kind ==# 'block'
    call s:WrapBlock(pair)
  elseif a:kind ==# 'line'
    let [first, last] = [span[0][0], span[1][0]]
    let span = [[first, matchend(getline(first), '^\s*')], [last, len(getline(last))]]
    call s:Wrap(s:WithoutEndBlanks(span), pair, s:command.ownLines || !get(s:command, 'isDoubled'))
  else
    call s:Wrap(get(s:command, 'isVisual') ? span : s:WithoutEndBlanks(span), pair, s:command.ownLines)
  endif
endfunction

" The span of one of Vim's text objects, or [] if there is none. The last Visual area is kept.
function! s:Object(keys) abort
  let [view, kind, first, last] = [winsaveview(), visualmode(), getpos("'<"), getpos("'>")]
  let [selection, found] = [&selection, []]
  try
    noautocmd set selection=inclusive
    " If the object fails, the keys after it are dropped.
    execute 'silent noautocmd keepjumps normal! v' . a:keys . "\<Cmd>let found = s:Between('v', '.')\<CR>"
    execute "noautocmd normal! \<Esc>" . kind . (kind ==# '' ? '' : "\<Esc>")
  finally
    noautocmd let &selection = selection
    call setpos("'<", first)
    call setpos("'>", last)
    call winrestview(view)
  endtry
  return found
endfunction

" The spans of the nearest two of a character that is no bracket or quote, in this line.
function! s:AroundMark(mark) abort
  let [line, text, size] = [line('.'), getline('.'), len(a:mark)]
  let left = strridx(text, a:mark, col('.') - 1)
  let right = left < 0 ? -1 : stridx(text, a:mark, left + size)
  if right < 0 && left == col('.') - 1
    let [left, right] = [strridx(text, a:mark, left - 1), left]
  endif
  return left < 0 || right < 0 ? [] : map([left, right], {_, at -> [[line, at], [line, at + size]]})
endfunction

function! s:AroundTag(count) abort
  let outer = s:Object(a:count . 'at')
  if empty(outer)
    return []
  endif
  let view = winsaveview()
  call cursor(outer[0][0], outer[0][1] + 1)
  " An attribute may hold a ">": in quotes, or in the braces of JSX.
  let openEnd = searchpos('<\%("\_[^"]*"\|''\_[^'']*''\|{\_[^}]*}\|\_[^>]\)*>', 'cenW')
  call cursor(outer[1])
  let closeStart = searchpos('</', 'bnW')
  call winrestview(view)
  return [[outer[0], openEnd], [[closeStart[0], closeStart[1] - 1], outer[1]]]
endfunction

" The spans of the two delimiters that a key names, or [].
function! s:Around(key, count) abort
  if a:key ==# 't'
    return s:AroundTag(a:count)
  elseif a:key =~# '^[wWsp]$'
    return map(s:Object(a:count . 'i' . a:key), {_, place -> [place, place]})
  elseif a:key =~# '^["''`]$'
    let outer = s:Object('2i' . a:key)
  elseif has_key(s:BRACKETS, a:key)
    let outer = s:Object(a:count . 'a' . s:BRACKETS[a:key][0])
  else
    return s:IsMark(a:key) ? s:AroundMark(a:key) : []
  endif
  if empty(outer)
    return []
  endif
  let [start, end] = outer
  let [innerStart, innerEnd] = [[start[0], start[1] + 1], [end[0], end[1] - 1]]
  if a:key =~# '[[({]'
    let innerStart[1] += matchend(s:After(innerStart), '^\s*')
    if s:Before(innerEnd) =~# '\S' && innerStart != innerEnd
      let innerEnd[1] = match(s:Before(innerEnd), '\s*$')
    endif
  endif
  return [[start, innerStart], [innerEnd, end]]
endfunction

" A delimiter that has a line to itself takes the line with it.
function! s:Delete(span) abort
  let isAlone = s:Before(a:span[0]) . s:After(a:span[1]) !~# '\S'
  if isAlone
    silent call deletebufline('', a:span[0][0], a:span[1][0])
  else
    call s:Replace(a:span, '')
  endif
endfunction

function! s:WithAttributesOf(span, pair) abort
  let [start, end] = a:span
  let tag = join(getline(start[0], end[0] - 1) + [s:Before(end)], "\n")[start[1] :]
  return extend(#{open: a:pair.open[:-2] . matchstr(tag, '^<[^[:space:]>]*\zs.*')}, a:pair, 'keep')
endfunction

function! vimbue#surround#change(_) abort
  let target = s:Remembered('target', function('vimbue#keys#next'))
  let pair = target ==# '' || s:command.deletes ? {} : s:Remembered('pair', function('s:ReadPair'))
  call s:EndAfterAllCursors()
  let spans = s:command.deletes || !empty(pair) ? s:Around(target, s:command.count) : []
  if empty(spans)
    return
  endif
  let [left, right] = spans
  if !s:command.deletes
    let pair = target ==# 't' && get(pair, 'keepsAttributes') ? s:WithAttributesOf(left, pair) : pair
    call s:Put(left, right, pair, s:command.ownLines)
  elseif left[1][0] == right[0][0]
    call s:Put(left, right, #{open: '', close: ''}, 0)
  else
    call s:Delete(right)
    call s:Delete(left)
    call cursor(left[0][0], left[0][1] + 1)
  endif
endfunction
