" :filetype plugin off
unlet! did_load_ftplugin
silent! autocmd! filetypeplugin *
