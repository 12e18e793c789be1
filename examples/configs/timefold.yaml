# Timefold's simulated annealing, tuned. It gives no bound.
solver: timefold
timeLimit: 10s
seed: 1
