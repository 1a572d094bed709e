" Moving between the words of b:match_words: groups split by commas, their words by colons.

function! s:Groups() abort
  let words = get(b:, 'match_words', '')
  " The value may also be an expression that gives the list.
  let words = words =~# ':' || words ==# '' ? words : eval(words)
  let unescaped = '\%(\\\@<!\%(\\\\\)*\)\@<='
  let Words = {group -> map(split(group, unescaped . ':'), {_, word -> substitute(word, '\\\([:,]\)', '\1', 'g')})}
  return filter(map(split(words, unescaped . ','), {_, group -> Words(group)}), 'len(v:val) > 1')
endfunction

" The first word in the line that does not end before the cursor, unless a bracket comes sooner.
function! s:WordAtCursor() abort
  let [text, cursor] = [getline('.'), col('.') - 1]
  let bracket = match(text, '[][(){}]', cursor)
  let best = {'start': bracket < 0 ? len(text) : bracket + 1}
  for group in s:Groups()
    for index in range(len(group))
      let pattern = s:Case() . s:Loosen(group[index], group[0])
      let [word, start, end] = matchstrpos(text, pattern, 0, 1)
      while start >= 0 && end <= cursor
        let [word, start, end] = matchstrpos(text, pattern, max([end, start + 1]), 1)
      endwhile
      if start >= 0 && start < best.start
        let best = #{start: start, group: group, index: index, name: matchlist(text, pattern, start, 1)->get(1, '')}
      endif
    endfor
  endfor
  return has_key(best, 'group') ? best : {}
endfunction

function! s:Case() abort
  return get(b:, 'match_ignorecase', 0) ? '\c' : '\C'
endfunction

let s:CAPTURE = '\\(.\{-}\\)'

" In a later word, \1 stands for what the first word's group matches.
function! s:Loosen(word, first) abort
  return substitute(a:word, '\\1', '\=matchstr(a:first, s:CAPTURE)', '')
endfunction

function! s:Pin(word, name) abort
  let literal = '\%(' . escape(a:name, '\.*$^~[') . '\)'
  return a:name ==# '' ? a:word : substitute(a:word, s:CAPTURE . '\|\\1', '\=literal', '')
endfunction

function! s:IsInert() abort
  return synIDattr(synID(line('.'), col('.'), 1), 'name') =~? 'comment\|string'
endfunction

function! vimbue#pairs#jump(isForward) abort
  let found = s:WordAtCursor()
  let words = map(copy(found.group), {_, word -> s:Case() . s:Pin(word, found.name)})
  " From either end, the way on is round to the other.
  let wraps = found.index == (a:isForward ? len(words) - 1 : 0)
  let middle = wraps ? '' : join(words[1:-2], '\|')
  let origin = getcurpos()
  call cursor(0, found.start + 1)
  let flags = (a:isForward == wraps ? 'b' : '') . 'nW'
  let target = searchpairpos(words[0], middle, words[-1], flags, s:IsInert() ? '' : function('s:IsInert'))
  call setpos('.', origin)
  if target[0] == 0
    return
  endif
  normal! m'
  call cursor(target)
  if mode(1) =~# '^no' && flags[0] !=# 'b'
    call search(join(words, '\|'), 'ce', line('.'))
  endif
endfunction

function! vimbue#pairs#keys(isForward) abort
  if v:count > 0 || empty(s:WordAtCursor())
    return '%'
  endif
  return (mode(1) ==# 'no' ? 'v' : '') . "\<Cmd>call vimbue#pairs#jump(" . a:isForward . ")\<CR>"
endfunction
