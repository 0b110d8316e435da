! Usage: driver SOLVER ROUNDS. Runs a MINPACK solver that often, and prints a checksum.
program minpack_driver
   implicit none
   integer, parameter :: unknowns = 60, terms = 12, points = 200
   double precision, parameter :: tolerance = 1d-10
   double precision :: x(unknowns), residuals(points), jacobian(points, terms), work(8000)
   integer :: pivots(terms), round, rounds, info
   character(16) :: solver, argument

   call get_command_argument(1, solver)
   call get_command_argument(2, argument)
   read (argument, *) rounds

   x = 0
   info = 1
   do round = 1, rounds
      select case (solver)
      case ('hybrd')
         x = -1
         call hybrd1(broyden, unknowns, x, residuals, tolerance, info, work, size(work))
      case ('lmder')
         x = 0
         x(1) = 1
         call lmder1(fit, points, terms, x, residuals, jacobian, points, tolerance, info, &
                     pivots, work, size(work))
      case default
         error stop 'unknown solver'
      end select
      if (info < 1 .or. info > 3) error stop 'the solver failed'
   end do
   print '(es25.16)', sum(x)

contains

   ! Broyden's tridiagonal system.
   subroutine broyden(n, x, f, flag)
      integer, intent(in) :: n, flag
      double precision, intent(in) :: x(n)
      double precision, intent(out) :: f(n)

      if (flag == 0) return
      f = (3 - 2*x)*x + 1
      f(2:) = f(2:) - x(:n - 1)
      f(:n - 1) = f(:n - 1) - 2*x(2:)
   end subroutine broyden

   ! Fits the square of a Chebyshev series to Runge's function.
   subroutine fit(m, n, x, f, jacobian, rows, flag)
      integer, intent(in) :: m, n, rows, flag
      double precision, intent(in) :: x(n)
      double precision, intent(inout) :: f(m), jacobian(rows, n)
      double precision :: t, series, basis(terms)
      integer :: i, k

      do i = 1, m
         t = 2d0*i/m - 1
         basis(1:2) = [1d0, t]
         do k = 3, n
            basis(k) = 2*t*basis(k - 1) - basis(k - 2)
         end do
         series = dot_product(x, basis)
         if (flag == 1) f(i) = series**2 - 1/(1 + 25*t**2)
         if (flag == 2) jacobian(i, :) = 2*series*basis
      end do
   end subroutine fit
end program minpack_driver
