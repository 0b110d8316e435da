! LAPACK: the eigenvectors of a symmetric matrix, and the Schur form of a general one.
! Argument 1 = rounds.
program main
  implicit none
  integer, parameter :: n = 60
  character(20) :: argument
  integer :: rounds, round, i, j, low, high, info
  real(8) :: general(n, n), a(n, n), z(n, n), d(n), e(n), tau(n), work(2*n), total
  call get_command_argument(1, argument); read (argument, *) rounds
  general = reshape([((sin(dble(i*i + 3*i*j + 7*j)), i = 1, n), j = 1, n)], [n, n])
  total = 0
  do round = 1, rounds
    a = general + transpose(general)
    call dsytd2('L', n, a, n, d, e, tau, info)
    z = 0
    z(1, 1) = 1
    z(2:, 2:) = a(2:, :n-1)
    call dorg2r(n - 1, n - 1, n - 1, z(2, 2), n, tau, work, info)
    call dsteqr('V', n, d, e, z, n, work, info)
    if (info /= 0) error stop
    total = total + d(n) + sum(abs(z(:, n)))

    a = general
    call dgebal('B', n, a, n, low, high, work, info)
    call dgehd2(n, low, high, a, n, tau, work, info)
    z = 0
    z(1, 1) = 1
    z(2:, 2:) = a(2:, :n-1)
    call dorg2r(n - 1, n - 1, n - 1, z(2, 2), n, tau, work, info)
    call dlahqr(.true., .true., n, low, high, a, n, d, e, 1, n, z, n, info)
    if (info /= 0) error stop
    total = total + sum(hypot(d, e)) + sum(abs(z(:, 1)))
  end do
  print *, total
end
