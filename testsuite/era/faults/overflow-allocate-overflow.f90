! The size overflows, so ALLOCATE must set STAT to a nonzero value.
! { dg-do run }
! { dg-era-plain-may-fail 13 }
! { dg-options "-O2" }
subroutine work(n, st)
  integer(8) :: n
  integer :: st
  real, allocatable :: a(:,:,:)
  allocate(a(2,n,2), stat=st)
  if (st == 0) call touch(a)
end subroutine
subroutine touch(a)
  real :: a(*)
  real, volatile :: v
  v = a(1)
end subroutine
program p
  integer(8), volatile :: n
  integer(8) :: k
  integer :: st
  n = 2_8**62 + 1
  k = n
  call work(k, st)
  if (st == 0) stop 1
end
