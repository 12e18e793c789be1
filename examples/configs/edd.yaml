# Earliest due date first, for the goals tardiness and tardy-jobs. It needs no limits.
solver: edd
