let s:last = {}

" The position of the [count]th match, or [] if there are fewer.
function! s:Find(text, isForward) abort
  let ignoresCase = get(g:, 'vimbue_sneak_ignorecase') && &ignorecase && !(&smartcase && a:text !=# tolower(a:text))
  let pattern = (ignoresCase ? '\c' : '\C') . '\V\%(' . escape(a:text, '\') . '\)\@='
  let view = winsaveview()
  for _ in range(v:count1)
    let place = searchpos(pattern, a:isForward ? 'zW' : 'bW')
    if place[0] == 0
      break
    endif
  endfor
  call winrestview(view)
  return place[0] == 0 ? [] : place
endfunction

function! vimbue#sneak#go(characters, isForward) abort
  " Vim's own f and t fill this in again, which tells ; whose turn it is.
  call setcharsearch(#{char: ''})
  let place = s:Find(list2str(a:characters), a:isForward)
  if !empty(place)
    call cursor(place)
  endif
endfunction

function! s:IsPending() abort
  return mode(1) =~# '^no'
endfunction

" The text is part of the keys, so "." repeats an operator with it.
function! s:Keys(text, isForward, isInclusive) abort
  if a:text ==# '' || (s:IsPending() && empty(s:Find(a:text, a:isForward)))
    return s:IsPending() ? "\<Esc>" : "\<Cmd>\<CR>"
  endif
  let force = s:IsPending() && a:isInclusive && a:isForward ? 'v' : ''
  return force . printf("\<Cmd>call vimbue#sneak#go(%s, %d)\<CR>", string(str2list(a:text)), a:isForward)
endfunction

" Enter ends the text early. With nothing before it, it means the last text.
function! s:Read(length) abort
  let text = ''
  for _ in range(a:length)
    let key = vimbue#keys#next()
    if key ==# "\<CR>"
      return text ==# '' ? get(s:last, 'text', '') : text
    elseif key ==# '' || key[0] ==# "\x80"
      return ''
    endif
    let text .= key
  endfor
  return text
endfunction

function! vimbue#sneak#start(length, isForward) abort
  let text = s:Read(a:length)
  if text !=# ''
    let s:last = #{text: text, isForward: a:isForward, isInclusive: a:length == 1}
  endif
  return s:Keys(text, a:isForward, a:length == 1)
endfunction

function! s:IsVimsTurn() abort
  return empty(s:last) || getcharsearch().char !=# ''
endfunction

function! vimbue#sneak#repeat(key) abort
  if s:IsVimsTurn()
    execute 'normal!' v:count1 . a:key
  else
    call vimbue#sneak#go(str2list(s:last.text), s:last.isForward == (a:key ==# ';'))
  endif
endfunction

function! vimbue#sneak#again(key) abort
  " After f, Vim looks at the next key before it moves, so it is too soon to tell whose turn it is.
  if !s:IsPending()
    return "\<Cmd>call vimbue#sneak#repeat(" . string(a:key) . ")\<CR>"
  endif
  return s:IsVimsTurn() ? a:key : s:Keys(s:last.text, s:last.isForward == (a:key ==# ';'), s:last.isInclusive)
endfunction
