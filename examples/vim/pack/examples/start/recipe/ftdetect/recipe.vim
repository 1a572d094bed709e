autocmd BufNewFile,BufRead *.recipe setfiletype recipe
