# SYNTAX TEST "source.viml"
vim9script
import autoload 'tools.vim' as tools
# <------ keyword.control.import.viml
#                              ^^^^^ entity.name.namespace.viml
export var names: list<string> = null_list # comment
# <------ storage.modifier.viml
#      ^^^ storage.type.viml
#                 ^^^^ support.type.viml
#                      ^^^^^^ support.type.viml
#                                ^^^^^^^^^ constant.language.viml
#                                          ^^^^^^^^^ comment.line.number-sign.viml
  names = [$"{len(names)} left"]
# ^^^^^ - keyword.other.command.viml
#             ^^^ support.function.viml
#                        ^^^^^ string.interpolated.viml
interface Shape
  def Area(): float
#     ^^^^ entity.name.function.viml
endinterface
class Box implements Shape
#     ^^^ entity.name.type.viml
#                    ^^^^^ entity.other.inherited-class.viml
  def Area(): float
    return this.side->pow(2)
#   ^^^^^^ keyword.control.viml
#          ^^^^ variable.language.viml
  enddef
endclass
function Old()
  " a comment
# ^^^^^^^^^^^ comment.line.quotes.viml
endfunction
  "text"->setline(1)
# ^^^^^^ string.quoted.double.viml
  echo a#b
# ^^^^ keyword.other.command.viml
#       ^^ - comment.line.number-sign.viml
