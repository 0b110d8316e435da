! lim(k) is read only where c(i) holds, which is nowhere; k is then a sentinel. Must end normally.
! { dg-do run }
! { dg-options "-O2 -fno-inline -fno-ipa-cp" }
module m
  integer :: lim(1)
contains
  integer function f(a, c, n, k) result(s)
    integer, value :: n, k
    integer :: a(n), c(n), i
    s = 0
    do i = 1, n
      if (c(i) /= 0) then
        if (i > lim(k)) error stop
        s = s + a(i)
      end if
    end do
  end function
end module
program p
  use m
  integer :: a(64) = 0, c(64) = 0
  if (f(a, c, 64, huge(1)) /= 0) error stop
end
