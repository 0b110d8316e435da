! Fortran: the user's mistakes, and nothing about descriptors, loops or checks.
! { dg-era-warn all }
! { dg-era-variant "-O0" }
! { dg-era-variant "-O2 -fcheck=all" }
integer function ratio(a, b)
  integer, value :: a, b
  ratio = 0
  if (a == b) then
    ratio = 100 / (a - b) ! { dg-warning "the divisor 'a - b' is zero" }
  end if
end function

subroutine dead(a, b)
  integer, value :: a, b
  if (a < b) then
    if (b < a) then
      call act() ! { dg-warning "no run reaches this code" }
    end if
  end if
end subroutine

subroutine made_by_the_front_end(x, n, text)
  integer, intent(in) :: n
  real, intent(inout) :: x(:, :)
  character(*), intent(inout) :: text
  real, allocatable :: work(:)
  integer :: i
  allocate (work(n))
  work = 0
  do i = 1, n, 2
    work(i) = sum(x(:, i)) + maxval(x(i, :))
  end do
  work = [work, 1.0]
  where (x > 0) x = x / 2
  text = trim(text) // 'x'
  print *, work
end subroutine
