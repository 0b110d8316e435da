! HEALPix: median filter, hole finding, reordering, statistics, index sort and FFT.
! Argument 1 = rounds.
program main
  use pix_tools; use mask_tools; use statistics; use healpix_fft; use num_rec, only: indexx
  implicit none
  integer, parameter :: nside = 32, n = 12*nside**2
  real(8) :: map(0:n-1), med(0:3071), dist(0:n-1), total, f(3000)
  real(8) :: key(n)
  integer :: mask(0:n-1), filled(0:n-1), order(n), i, r, rounds
  type(tstats) :: s
  character(20) :: arg
  call get_command_argument(1, arg); read (arg, *) rounds
  do i = 0, n - 1
    map(i) = sin(i*0.01d0) + mod(i*7919, 1013)/2000d0; mask(i) = merge(0, 1, map(i) < -0.6d0)
  end do
  total = 0
  do r = 1, rounds
    call medfiltmap(map(0:3071), 0.15d0, med)
    call fill_holes_nest(nside, 10, mask, filled)
    call dist2holes_nest(nside/2, filled(0:3071), dist(0:3071))
    call convert_nest2ring(nside, map)
    call compute_statistics(map, s)
    key = map; call indexx(n, key, order)
    do i = 1, 10
      f = map(i:i+2999); call real_fft(f); total = total + f(7)
    end do
    total = total + sum(med) + sum(dist(0:3071)) + s%rms + order(77)
  end do
  print *, total
end
