autocmd BufNewFile,BufRead *.recipe set filetype=recipe
