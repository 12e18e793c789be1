# OR-Tools' CP-SAT. One thread runs the proof; further threads look for better schedules and bounds.
solver: cpsat
timeLimit: 1m
threads: 2
seed: 1
