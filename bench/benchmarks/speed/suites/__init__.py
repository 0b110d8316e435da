"""The workloads, in the order in which they are reported."""

from ..model import Workload
from . import ada, c, cxx, fortran, generators, residual

WORKLOADS = [Workload(suite, name) for module in (fortran, cxx, ada, c, residual, generators)
             for suite in module.SUITES for name in suite.rounds]
