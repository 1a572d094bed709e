" :filetype indent off
unlet! did_indent_on
silent! autocmd! filetypeindent *
