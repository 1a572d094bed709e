" :filetype off
unlet! did_load_filetypes
silent! autocmd! filetypedetect *
