"""The four stages: contract, order, recur, expand. Start reading at recursion.py."""
