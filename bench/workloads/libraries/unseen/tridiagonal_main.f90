! LAPACK: singular values by dqds, and eigenpairs by bisection. Argument 1 = rounds.
program main
  implicit none
  integer, parameter :: n = 150
  character(20) :: argument
  integer :: rounds, round, i, info, found, splits, blocks(n), ends(n), spare(3*n), failed(n)
  real(8) :: d(n), e(n), w(n), z(n, n), work(5*n), total
  call get_command_argument(1, argument); read (argument, *) rounds
  total = 0
  do round = 1, rounds
    d = [(2 + sin(dble(i*round)), i = 1, n)]
    e = [(cos(dble(i + round)), i = 1, n)]
    call dstebz('I', 'B', n, 0d0, 0d0, 1, n/4, 0d0, d, e, found, splits, w, blocks, ends, work, &
                spare, info)
    call dstein(n, d, e, found, w, blocks, ends, z, n, work, spare, failed, info)
    call dlasq1(n, d, e, work, info)
    if (info /= 0) error stop
    total = total + d(n/2) + sum(abs(z(:, 1)))
  end do
  print *, total
end
