! The bounds error in get must be reported, though note never needs that argument.
! { dg-do run }
! { dg-options "-O2 -fcheck=bounds -fno-inline" }
module m
  use iso_c_binding
  implicit none
  interface
    subroutine quit(s) bind(c, name="_exit")
      import
      integer(c_int), value :: s
    end subroutine
    subroutine at_exit(p) bind(c, name="atexit")
      import
      type(c_funptr), value :: p
    end subroutine
  end interface
  integer :: t(4) = 1, calls = 0
contains
  subroutine reported() bind(c)
    call quit(0)
  end subroutine
  pure integer function get(i)
    integer, value :: i
    get = t(i)
  end function
end module
program p
  use m
  integer, volatile :: i = 9, x = 1, y = 2
  integer :: a, b
  call at_exit(c_funloc(reported))
  a = x
  b = y
  if (a < b) call note(get(i), a, b)
  call quit(1)
contains
  subroutine note(v, a, b)
    integer, value :: v, a, b
    calls = a
    if (a >= b) t(1) = v
  end subroutine
end program
