! tmglib: generate a band matrix of a given condition, and a graded sparse one. Argument 1 = rounds.
program main
  implicit none
  integer, parameter :: n = 100
  character(20) :: argument
  integer :: rounds, round, i, info, seed(4), pivots(n), rows(n)
  real(8) :: a(n, n), d(n), left(n), right(n), work(3*n), total
  call get_command_argument(1, argument); read (argument, *) rounds
  seed = [1, 2, 3, 5]
  pivots = [(n + 1 - i, i = 1, n)]
  total = 0
  do round = 1, rounds
    call dlatms(n, n, 'U', seed, 'N', d, 3, 1d3, 1d0, 4, 6, 'N', a, n, work, info)
    if (info /= 0) error stop
    total = total + sum(abs(a(:, n/2)))
    call dlatmr(n, n, 'S', seed, 'N', d, 4, 1d2, 1d0, 'T', 'B', left, 3, 1d1, right, 4, 1d1, &
                'L', pivots, n, n, 0.5d0, 1d0, 'N', a, n, rows, info)
    if (info /= 0) error stop
    total = total + sum(abs(a(:, n/2)))
  end do
  print *, total
end
