" Vimrcs source this to get Vim's own menus in another language. VS Code has menus of its own.
let g:did_install_default_menus = 1
