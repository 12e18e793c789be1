# The exact solver, with every key that a config can hold. Each one is optional.
format: 1
solver: bnb
timeLimit: 1m
gap: 0          # 0.01 would stop once no schedule can save more than 1% of the risk
threads: 2
seed: 1
workLimit:      # nodes or moves; none if empty
options:        # 'ontime solvers' lists each solver's own
  memory: 1024
