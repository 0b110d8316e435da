! gfortran's checks. The failing runs stop at the first, a middle and the last trip.
! { dg-do run }
! { dg-options "-O3 -fcheck=bounds -fno-inline -fno-ipa-cp -fno-ipa-vrp" }
! { dg-era-fails 1 "Index '0' of dimension 1 of array 'y' below lower bound of 1" }
! { dg-era-fails 2 "Index '21' of dimension 1 of array 'y' above upper bound of 20" }
! { dg-era-fails 3 "Index '40' of dimension 1 of array 'y' above upper bound of 39" }
! { dg-era-fails 4 "Index '5' of dimension 2 of array 'a' above upper bound of 4" }
! { dg-era-fails 5 "Index '21' of dimension 1 of array 'y' above upper bound of 20" }

subroutine add(x, y, room, first, last)
  integer, intent(in) :: room, first, last
  real, intent(in) :: x(0:*)
  real, intent(inout) :: y(room)
  integer :: i
  do i = first, last ! { dg-era vectorized }
    y(i) = y(i) + x(i) ! { dg-era guarded }
  end do
end subroutine

subroutine scale(a, m, n)
  integer, intent(in) :: m, n
  real, intent(inout) :: a(:, :)
  integer :: i, j
  do j = 1, n ! { dg-era versioning }
    do i = 1, m
      a(i, j) = 2 * a(i, j)
    end do
  end do
end subroutine

subroutine clear(y, room, last, step)
  integer, intent(in) :: room, last, step
  real, intent(inout) :: y(room)
  integer :: i
  do i = 1, last, step
    y(i) = 0 ! { dg-era guarded }
  end do
end subroutine

program main
  interface
    subroutine scale(a, m, n)
      integer, intent(in) :: m, n
      real, intent(inout) :: a(:, :)
    end subroutine
  end interface
  real :: x(0:40), y(40), a(3, 4)
  character :: twin
  x = 1
  y = 1
  a = 1
  call get_command_argument(1, twin)
  call add(x, y, merge(20, merge(39, 40, twin == '3'), twin == '2'), merge(0, 1, twin == '1'), 40)
  call scale(a, 3, merge(5, 4, twin == '4'))
  call clear(y, merge(20, 40, twin == '5'), 40, 10)
  if (sum(y) /= 72 .or. any(a /= 2)) stop 1
end program
