" Insert mode, with and without the settings that have a say in it, and formatting.
let s:text = "a few wrods, café and (some more) to fill the row. \<BS>\<C-W>end"
call feedkeys('i' . repeat(s:text . "\<CR>\<Tab>", 10) . "\<Esc>", 'tx')
set autoindent expandtab shiftwidth=4 textwidth=60 backspace=indent,eol,start
iabbrev wrods words
inoremap kj <Esc>
inoremap <expr> ; ';'
call feedkeys('o' . repeat(repeat(s:text . ' kind; ', 3) . "\<CR>", 50) . "ro\<C-N>\<C-R>=1\<CR>kj", 'tx')
set comments=s1:/*,mb:*,ex:*/,://,b:#,n:> formatoptions+=jro
for s:leader in ['', '// ', '  # ']
  silent %delete _
  call setline(1, map(range(300), {n -> n % 7 ? s:leader . repeat('déjà seen ', n % 5) . 'text.' : ''}))
  silent normal! gggqG
  silent normal! gggqapjJJ
endfor
