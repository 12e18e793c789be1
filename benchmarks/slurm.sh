#!/bin/sh
# Runs a suite as a Slurm job array, one shard a task. From the checkout, on a file system that the nodes share:
#
#   ./ontime --version    # builds once, so that the tasks need not
#   sbatch --array=1-20 benchmarks/slurm.sh benchmarks/compare.yaml results
#   ./ontime bench report results
#
# Submitting it again makes only the runs that are missing. To repeat some tasks of an array, set SHARDS to its full
# size. Flags of sbatch override these lines: give at least the suite's threads, and 512 MB more than its memory.
#SBATCH --job-name=ontime
#SBATCH --cpus-per-task=2
#SBATCH --mem=2560M
#SBATCH --time=4:00:00
set -eu

if [ $# -ne 2 ] || [ -z "${SLURM_ARRAY_TASK_ID:-}" ]; then
    echo "Usage: sbatch --array=1-N benchmarks/slurm.sh SUITE DIR" >&2
    exit 2
fi
exec "${ONTIME:-./ontime}" bench run "$1" --out "$2" --shard "$SLURM_ARRAY_TASK_ID/${SHARDS:-$SLURM_ARRAY_TASK_MAX}"
