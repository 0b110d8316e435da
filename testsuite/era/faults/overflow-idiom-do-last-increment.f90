! Formally nonconforming (i would pass huge(0) after the last trip), but GCC counts the trips and
! whole(5, huge(0)) is true.
! { dg-do run }
! { dg-options "-O2 -fno-inline -fno-ipa-cp" }
module m
  integer :: total = 0
contains
  subroutine work(i)
    integer :: i
    total = total + i
  end subroutine
  logical function whole(n, chunk)
    integer, value :: n, chunk
    integer :: i
    if (n < 1 .or. chunk < 1) stop 2
    do i = 1, n, chunk
      call work(i)
    end do
    whole = chunk == huge(0)
  end function
end module
use m
if (.not. whole(5, huge(0))) stop 1
end
