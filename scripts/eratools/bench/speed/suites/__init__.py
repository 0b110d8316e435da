"""The workloads, in the order in which they are reported."""

from ..model import Workload
from . import ada, cxx, fortran

WORKLOADS = [Workload(suite, name) for module in (fortran, cxx, ada)
             for suite in module.SUITES for name in suite.rounds]
