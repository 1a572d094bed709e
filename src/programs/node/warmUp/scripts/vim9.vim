vim9script
# Vim9 script, and legacy script that runs long enough to be compiled.

interface Sized
  def Size(): float
endinterface

class Item implements Sized
  var name: string
  def Size(): float
    return 0.5 * len(this.name)
  enddef
endclass

def Tally(words: list<string>): dict<number>
  var seen: dict<number> = {}
  const items: list<Sized> = [Item.new('one')]
  for word in words->filter((_, each) => each =~ '\w' && !empty(each))
    seen[word] = get(seen, word, 0) + 1
  endfor
  var total = 0.0
  for index in range(2)
    if index % 2 == 0
      total += items[index].Size()
    else
      seen[$'{index}' .. 'x'] = float2nr(total)
    endif
  endfor
  while total < 3
    total += 1
  endwhile
  return seen
enddef

function Loop(count) abort
  let [words, i] = [[], 0]
  while i < a:count
    let i += 1
    for word in split('one two', '\s\+')
      if word =~# '^\<\(o\|t\)' && i > 0
        call add(words, substitute(word, '\w', '\u&', '') .. words[0 : 0]->len())
      endif
    endfor
  endwhile
  return map(words, {_, word -> word})
endfunction

Tally(Loop(70))
