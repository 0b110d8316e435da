! Arrays that come with descriptors.
module arrays
  implicit none
contains
  subroutine scale(factor, from, to)
    real, intent(in) :: factor, from(:)
    real, intent(out) :: to(:)
    integer :: i
    do i = 1, size(from)
      to(i) = factor * from(i)
    end do
  end subroutine

  subroutine copy(from, to)
    real, intent(in) :: from(:)
    real, intent(out) :: to(:)
    if (size(from) /= size(to)) error stop
    to = 2 * from
  end subroutine

  subroutine copy_wide(from, to)
    real, intent(in) :: from(:)
    real, intent(out) :: to(:)
    if (size(from, kind=8) /= size(to, kind=8)) error stop
    to = 2 * from
  end subroutine
end module
