"""The results that the paper builds on. Only witness_matrix is public."""

from msreach.theory.witnesses import witness_matrix

__all__ = ["witness_matrix"]
