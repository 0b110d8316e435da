! For units.exp: a pure function with a bounds check, which the link cannot see into.
module tables
  integer :: t(4) = 1
contains
  pure integer function get(i)
    integer, value :: i
    get = t(i)
  end function
end module
