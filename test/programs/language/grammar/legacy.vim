" SYNTAX TEST "source.viml"
let s:count = 0x1F + 1.5 " a comment
" <--- storage.type.viml
"   ^^^^^^^ variable.other.viml
"             ^^^^ constant.numeric.viml
"                        ^^^^^^^^^^^ comment.line.quotes.viml
echo "a\n" 'it''s' &l:tabstop $HOME @a v:true
"    ^^^^^ string.quoted.double.viml
"      ^^ constant.character.escape.viml
"          ^^^^^^^ string.quoted.single.viml
"                  ^^^^^^^^^^ variable.other.option.viml
"                             ^^^^^ variable.other.environment.viml
"                                   ^^ variable.other.register.viml
"                                      ^^^^^^ constant.language.viml
function! s:Go(where) abort
" <--------- storage.type.function.viml
"         ^^^^ entity.name.function.viml
"              ^^^^^ variable.parameter.viml
"                     ^^^^^ storage.modifier.viml
  if a:where || len(x) | return | endif
" ^^ keyword.control.viml
"    ^^^^^^^ variable.parameter.viml
"               ^^^ support.function.viml
"                        ^^^^^^ keyword.control.viml
"                                 ^^^^^ keyword.control.viml
endfunction
nnoremap <silent> <C-L> "_d<CR>
"        ^^^^^^^^ storage.modifier.viml
"                 ^^^^^ constant.character.key.viml
"                       ^^^ - comment.line.quotes.viml
set shiftwidth=2 | echo 1
"   ^^^^^^^^^^ variable.other.option.viml
"                  ^^^^ keyword.other.command.viml
autocmd Mine BufRead *.c silent! setlocal list
"            ^^^^^^^ support.constant.event.viml
"                        ^^^^^^^ storage.modifier.viml
"                                         ^^^^ variable.other.option.viml
  %s/"a/'b/g
"   ^^^^ string.regexp.viml
syntax match Word "[a"]\+" contained
"                 ^^^^^^^^ string.regexp.viml
"                          ^^^^^^^^^ variable.parameter.viml
let text =<< trim END
  if "unclosed
" ^^^^^^^^^^^^ string.unquoted.heredoc.viml
END
def Inner(n: number) # comment
"            ^^^^^^ support.type.viml
"                    ^^^^^^^^^ comment.line.number-sign.viml
enddef
  call Inner(1)
" ^^^^ keyword.other.command.viml
