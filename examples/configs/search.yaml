# Simulated annealing. With one thread and a work limit, every run gives the same schedule.
solver: search
timeLimit: 1m
workLimit: 1e7
threads: 1
seed: 1
