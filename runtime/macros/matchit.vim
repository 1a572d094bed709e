packadd matchit
