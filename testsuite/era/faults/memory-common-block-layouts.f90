! Blank COMMON is scratch space that each routine lays out in its own way, and each reads only what
! it wrote. Slot 2 is the first free one and is then set, so claim(2) must be 7.
! { dg-do run }
! { dg-options "-O2" }
subroutine smooth(x)
  common w(200)
  w(1) = x
end subroutine
integer function claim(m)
  common iw(100)
  do i = 1, 100
    iw(i) = merge(1, 0, i < m)
  end do
  i = 1
  do while (iw(i) /= 0)
    i = i + 1
  end do
  iw(m) = 7
  claim = iw(i)
end function
program p
  integer :: claim
  integer, volatile :: m = 2
  if (claim(m) /= 7) stop 1
end
