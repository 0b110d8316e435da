! gfortran's checks of array bounds.
! { dg-do run }
! { dg-options "-fcheck=bounds -fno-inline -fno-ipa-cp -fno-ipa-vrp" }
! { dg-era-fails 1 "Index '5' of dimension 1 of array 'a' above upper bound of 4" }

subroutine transpose_in_place(a, n)
  integer, intent(in) :: n
  integer, intent(inout) :: a(n, n)
  integer :: i, j, upper, lower
  do j = 2, n
    do i = 1, j - 1
      upper = a(i, j) ! { dg-era check }
      lower = a(j, i)
      a(j, i) = upper
      a(i, j) = lower
    end do
  end do
end subroutine

subroutine differences(a, n, last)
  integer, intent(in) :: n, last
  integer, intent(inout) :: a(n)
  integer :: i, next
  do i = 1, min(n, last)
    next = a(i + 1) ! { dg-era kept }
    a(i) = next - a(i)
    print *, a(i)
  end do
end subroutine

program main
  integer :: square(3, 3), row(4), i
  square = reshape([(i, i = 1, 9)], [3, 3])
  call transpose_in_place(square, 3)
  if (square(1, 2) /= 2 .or. square(3, 1) /= 7) stop 1
  row = [1, 3, 6, 10]
  call differences(row, 4, 3 + command_argument_count())
  if (any(row /= [2, 3, 4, 10])) stop 2
end program
