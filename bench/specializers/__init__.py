"""Specializers that print residual programs in C, like those in the paper's Table 2.

Each does the static computation and leaves the rest, as a partial evaluator does: it draws no
conclusion about dynamic values, so Modula-2's checks on them all remain. The paper describes its
programs and prints only the matcher, so the others are counterparts and not copies.
The checks are defined in bench/workloads/residual/runtime.h.
"""
