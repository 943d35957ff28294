#!/bin/sh
#SBATCH --array=1-20
#SBATCH --cpus-per-task=8
#SBATCH --time=04:00:00
# The number of shards. It must stay the same when only some of the tasks are submitted again.
shards=${SHARDS:-20}
npx stable-roommates simulate "$1" --samples "$2" --seed 1 \
  --shard "$SLURM_ARRAY_TASK_ID/$shards" --workers "$SLURM_CPUS_PER_TASK" \
  --out "part-$SLURM_ARRAY_TASK_ID.jsonl"
