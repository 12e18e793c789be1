# The paper's one-pass heuristic. It needs no limits.
solver: greedy
