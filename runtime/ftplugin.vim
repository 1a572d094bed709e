" :filetype plugin on
let did_load_ftplugin = 1
augroup filetypeplugin
  autocmd! FileType * call vimbue#load#ftplugin(expand('<amatch>'))
augroup END
