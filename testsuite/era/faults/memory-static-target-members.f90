! The initial value of a member counts, also where TARGET makes the front end copy the type.
! { dg-do run }
! { dg-options "-O2 -fcheck=bounds -fno-inline" }
program p
  type t
    integer :: n = 50
    integer, allocatable :: v(:)
  end type
  type(t), target, save :: x
  integer :: tab(0:99) = 1
  if (get() /= 7) stop 1
  call set()
  if (get() /= 1) stop 2
contains
  subroutine set()
    x%n = 1
  end subroutine
  integer function get()
    get = tab(x%n)
    if (x%n > 10) get = 7
  end function
end
