" :filetype indent on. No indent files come with Vimbue: without one, = uses VS Code's indenter.
let did_indent_on = 1
augroup filetypeindent
  autocmd! FileType * call vimbue#load#indent(expand('<amatch>'))
augroup END
