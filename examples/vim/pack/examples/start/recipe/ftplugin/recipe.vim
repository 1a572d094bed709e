setlocal shiftwidth=2 expandtab commentstring=#\ %s keywordprg=:help
setlocal foldmethod=indent foldlevel=99
compiler recipe
