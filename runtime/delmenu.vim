" Removes every menu.
aunmenu *
unlet! g:did_install_default_menus
