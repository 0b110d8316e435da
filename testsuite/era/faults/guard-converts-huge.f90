! No element is wanted, so int(lag) is never evaluated and the program must not die of SIGFPE.
! { dg-do run }
! { dg-options "-O2 -fcheck=bounds -ffpe-trap=invalid -fno-inline -fno-ipa-cp" }
module m
contains
  subroutine delay(y, x, wanted, n, lag)
    integer, value :: n
    real, value :: lag
    real :: y(n), x(:)
    logical :: wanted(n)
    integer :: i
    do i = 1, n
      if (wanted(i)) y(i) = x(i + int(lag))
    end do
  end subroutine
end module
program p
  use m
  real :: x(100) = 1, y(100) = 0
  logical :: wanted(100) = .false.
  call delay(y, x, wanted, 100, huge(1.0))
  if (any(y /= 0)) stop 1
end program
