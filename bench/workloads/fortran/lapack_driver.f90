! Usage: driver ROUTINE ROUNDS. Runs a BLAS or LAPACK routine that often, and prints a checksum.
program lapack_driver
   implicit none
   integer, parameter :: n = 100, band = 8, long = 2000
   double precision :: original(n, n), a(n, n), b(n, n), c(n, n), work(64*n)
   double precision :: start(long), x(long), y(long), lower(long), diagonal(long), upper(long)
   double precision :: total
   double precision, external :: ddot
   integer :: pivots(n), i, j, round, rounds, info
   character(16) :: routine, argument

   call get_command_argument(1, routine)
   call get_command_argument(2, argument)
   read (argument, *) rounds

   ! Symmetric and diagonally dominant, so that every factorization succeeds.
   do j = 1, n
      do i = 1, n
         original(i, j) = 1d0/(1 + mod(i*j + i + j, 17))
      end do
      original(j, j) = n
   end do
   start = [(1d0/(1 + mod(i, 13)), i=1, long)]
   a = original
   b = original
   c = 0
   x = start
   y = start
   total = 0
   info = 0

   do round = 1, rounds
      select case (routine)
      case ('daxpy')
         call daxpy(long, 0.5d0, x, 1, y, 1)
      case ('ddot')
         total = total + ddot(long, x, 1, y, 1)
      case ('dgemv')
         call dgemv('N', n, n, 1d0, a, n, x, 1, 0.5d0, y, 1)
         call dgemv('T', n, n, 1d0, a, n, x, 1, 0.5d0, y, 1)
      case ('dgbmv')
         call dgbmv('N', n, n, band, band, 1d0, a, n, x, 1, 0.5d0, y, 1)
      case ('dger')
         call dger(n, n, 0.5d0, x, 1, y, 1, c, n)
      case ('dsymv')
         call dsymv('U', n, 1d0, a, n, x, 1, 0.5d0, y, 1)
      case ('dtrsv')
         x(:n) = start(:n)
         call dtrsv('L', 'N', 'N', n, a, n, x, 1)
      case ('dgemm')
         call dgemm('N', 'N', n, n, n, 1d0, a, n, b, n, 0d0, c, n)
         call dgemm('T', 'N', n, n, n, 1d0, a, n, b, n, 0.5d0, c, n)
      case ('dsyrk')
         call dsyrk('L', 'N', n, n, 1d0, a, n, 0.5d0, c, n)
      case ('dtrsm')
         c = original
         call dtrsm('L', 'U', 'N', 'N', n, n, 1d0, a, n, c, n)
      case ('dgesv')
         a = original
         x(:n) = start(:n)
         call dgesv(n, 1, a, n, pivots, x, n, info)
      case ('dposv')
         a = original
         x(:n) = start(:n)
         call dposv('L', n, 1, a, n, x, n, info)
      case ('dgeqrf')
         a = original
         call dgeqrf(n, n, a, n, x, work, size(work), info)
      case ('dsytrd')
         a = original
         call dsytrd('L', n, a, n, x, y, upper, work, size(work), info)
      case ('dgtsv')
         lower = start
         diagonal = 4
         upper = start
         x = start
         call dgtsv(long, 1, lower, diagonal, upper, x, long, info)
      case default
         error stop 'unknown routine'
      end select
      if (info /= 0) error stop 'the routine failed'
   end do
   print '(5es25.16)', total, sum(a), sum(c), sum(x), sum(y)
end program lapack_driver
