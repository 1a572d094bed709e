" What plugins, filetype files and syntax files are made of. Each copy is new text, to be parsed anew.
let s:plugin =<< trim END
  " A comment, as there are many.
  if exists('g:loaded_N') || &compatible || v:version < 700 && !has('patch-7.4.1')
    finish
  endif
  let g:loaded_N = get(g:, 'wanted_N', {'keys': ['a', "\<Tab>"], 'size': 0x10,
        \ 'name': fnamemodify(expand('<sfile>'), ':t:r')})
  let s:saved = &cpoptions
  set cpoptions&vim
  setlocal commentstring=#\ %s iskeyword+=- formatoptions-=t include=^\\s*use
  function! s:Pick_N(text, ...) abort
    let [found, count_] = [[], a:0 ? a:1 : 2]
    for part in split(a:text, '\s*,\s*')
      if part =~# '^\a\+$' && !has_key(g:loaded_N, part)
        call add(found, printf('%s:%d', tolower(part), strlen(part)))
      elseif type(part) == type('')
        let found += [substitute(matchstr(part, '\d\+'), '.', '<&>', 'g')[1:]]
      else
        continue
      endif
    endfor
    while count_ > 0 | let count_ -= 1 | endwhile
    try
      return join(sort(map(copy(found), 'escape(v:val, "<") . v:key')), '')
    finally
      unlet! found
    endtry
  endfunction
  command! -nargs=* -bang -range PickN call s:Pick_N(<q-args>, <bang>0)
  PickN one, Two, 33
  nnoremap <silent> <Plug>(pick-N) :<C-U>call <SID>Pick_N('a')<CR>
  xnoremap <buffer> <expr> [N <SID>Pick_N('b')
  if !hasmapto('<Plug>(pick-N)', 'n') && maparg('gN', 'n') ==# ''
    execute 'nmap <Leader>' . 'N' '<Plug>(pick-N)'
  endif
  augroup pick_N
    autocmd!
    autocmd User PickN,*.N if &filetype !=# 'x' | call s:Pick_N('c') | endif
  augroup END
  doautocmd <nomodeline> User PickN
  syntax case match
  syntax keyword aWordN begin end[if] loop until repeat yield of to from nextgroup=aNameN skipwhite
  syntax match aNameN /\<\h\w*\%(\.\w\+\)\{,N}\ze\s*[(=]/ contained display
  syn match aNumberN "\v<%(0x\x+|\d+(\.\d*)?)>|[^ \t]@<!-N" containedin=ALLBUT,aWordN
  syn region aStringN matchgroup=aQuoteN start=+\z(["']\)+ skip=+\\.+ end=+\z1+he=e-1 keepend contains=@aAllN,@Spell
  syntax cluster aAllN contains=aNumberN,aNameN
  syntax sync minlines=N
  highlight default link aWordN Keyword
  highlight aStringN ctermfg=2 guifg=#00aa00 gui=bold
  let &cpoptions = s:saved
  unlet s:saved
END
for s:number in range(1, 25)
  silent %delete _
  call setline(1, map(copy(s:plugin), {_, line -> substitute(line, '\CN\>\(\u\)\@!\%(END\)\@<!', s:number, 'g')}))
  source
endfor
call synID(3, 4, 1)
