" Lists the lines that start with no word of the language.
let &l:makeprg = 'grep -HnvE ''^ *(dish\|step\|end\|add\|stir\|bake\|\#\|$)'' %:S'
let &l:errorformat = '%f:%l:%m'
let b:current_compiler = 'recipe'
