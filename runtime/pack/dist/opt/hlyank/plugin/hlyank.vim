" Yanked text lights up in g:hlyank_hlgroup for g:hlyank_duration milliseconds.
function! s:Flash() abort
  if v:event.operator !=# 'y' || (v:event.visual && !get(g:, 'hlyank_invisual', 1))
    return
  endif
  let parts = getregionpos(getpos("'["), getpos("']"), {'type': v:event.regtype, 'exclusive': 0})
  let places = map(parts, {_, part -> [part[0][1], part[0][2], part[1][2] - part[0][2] + 1]})
  let [id, window] = [matchaddpos(get(g:, 'hlyank_hlgroup', 'IncSearch'), places), win_getid()]
  let Remove = {-> execute(printf('call matchdelete(%d, %d)', id, window), 'silent!')}
  call timer_start(get(g:, 'hlyank_duration', 300), Remove)
endfunction

augroup hlyank
  autocmd! TextYankPost * call s:Flash()
augroup END
