! For units.exp: once the comparison is folded, nothing uses the result of get.
integer function g(i, a, n) bind(c)
  use tables
  integer, value :: i, a, n
  integer :: v
  logical :: l
  l = .false.
  g = 0
  if (a < 0 .or. a >= n) return
  v = get(i)
  if (v == 7) l = a / 3 >= n
  g = merge(1, 0, l)
end function
