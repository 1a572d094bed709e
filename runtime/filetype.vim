" Filetype detection. Where it finds nothing, VS Code's language for the file is used.
if exists('did_load_filetypes')
  finish
endif
let did_load_filetypes = 1

augroup filetypedetect
  autocmd BufNewFile,BufRead * call vimbue#filetype#byName(expand('<afile>:p'))
  runtime! ftdetect/*.vim
  autocmd BufNewFile,BufRead,StdinReadPost * call vimbue#filetype#byContent()
augroup END
