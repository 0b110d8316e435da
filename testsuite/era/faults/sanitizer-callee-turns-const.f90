! The bounds check in get must fire (the exit handler then gives status 0).
! { dg-do run }
! { dg-options "-O2 -fcheck=bounds -fno-inline" }
module m
  use iso_c_binding
  integer :: t(4) = 1
  interface
    subroutine quit(s) bind(c, name="_exit")
      integer, value :: s
    end subroutine
    integer function atexit(f) bind(c)
      import
      type(c_funptr), value :: f
    end function
  end interface
contains
  pure integer function get(i)
    integer, value :: i
    get = t(i)
  end function
  subroutine check(v, a, n)
    integer, value :: v, a, n
    if (a < 0 .or. a >= n) return
    if (a / 3 >= n) print *, v
  end subroutine
  logical function g(i, a, n)
    integer, value :: i, a, n
    call check(get(i), a, n)
    g = .true.
  end function
  subroutine fired() bind(c)
    call quit(0)
  end subroutine
end module
use m
integer, volatile :: i = 5, a = 1, n = 2
logical, volatile :: r
if (atexit(c_funloc(fired)) /= 0) call quit(2)
r = g(i, a, n)
call quit(1)
end
