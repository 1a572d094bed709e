syntax keyword recipeKeyword dish step end
syntax keyword recipeVerb add stir bake
syntax match recipeAmount /\<\d\+\%(g\|ml\|min\)\=\>/
syntax region recipeName start=/"/ end=/"/ oneline
syntax match recipeComment /#.*/

highlight default link recipeKeyword Statement
highlight default link recipeVerb Function
highlight default link recipeAmount Number
highlight default link recipeName String
highlight default link recipeComment Comment

let b:current_syntax = 'recipe'
