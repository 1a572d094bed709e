" Lists the lines that start with no word of the language.
let s:allowed = map(['dish', 'step', 'end', 'add', 'stir', 'bake', '\#', '$'], {_, word -> "-e '^ *" . word . "'"})
let &l:makeprg = 'env grep -Hnv ' . join(s:allowed) . ' %:S'
let &l:errorformat = '%f:%l:%m'
let b:current_compiler = 'recipe'
