#!/usr/bin/env bash
# Runs the Slurm recipe of docs/large-corpora.md on a cluster of this one machine, with a shard that
# fails and is run again. It needs root, a built command, and Debian's slurmctld, slurmd, slurm-client and munge.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
chmod 755 "$work"
cd "$work"
daemons=()
trap 'kill "${daemons[@]}" 2>/dev/null; wait; rm -rf "$work"' EXIT

mkdir bin state spool
printf '#!/bin/sh\nexec "%s" "%s/dist/cli.js" "$@"\n' "$(command -v node)" "$root" > bin/ramec
chmod +x bin/ramec
export PATH=$work/bin:$PATH SLURM_CONF=$work/slurm.conf
host=$(hostname -s)
cat > slurm.conf <<END
ClusterName=ramec
SlurmctldHost=$host(127.0.0.1)
SlurmctldPort=16817
SlurmdPort=16818
AuthInfo=socket=$work/munge.socket
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
ProctrackType=proctrack/pgid
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
SlurmdParameters=config_overrides
NodeName=$host NodeAddr=127.0.0.1 CPUs=2
PartitionName=all Nodes=ALL Default=YES State=UP
END

(umask 077 && head -c 128 /dev/urandom > munge.key)
munged --foreground --force --key-file=munge.key --socket="$work/munge.socket" \
  --pid-file="$work/munge.pid" --seed-file="$work/munge.seed" 2> munge.log &
daemons+=($!)

# Waits up to two minutes for the command to succeed.
until_true() {
  for _ in $(seq 120); do
    "$@" && return
    sleep 1
  done
  echo "Gave up waiting for: $*" >&2
  tail ./*.log >&2
  exit 1
}
until_true test -S munge.socket
slurmctld -D 2> slurmctld.log &
daemons+=($!)
slurmd -D 2> slurmd.log &
daemons+=($!)

recipe=$(sed -n '/job=$(sbatch/,/^$/p' "$root/docs/large-corpora.md")
run_shards() { eval "${recipe/0-99/$1}"; }
is_stuck() { [ "$(squeue --noheader --format=%r)" = DependencyNeverSatisfied ]; }
is_done() { [ -z "$(squeue --noheader)" ]; }

awk 'BEGIN { RS = ""; ORS = "\n\n" } { print > "part-" NR % 4 ".conllu" }' "$root/public/demo/treebank.conllu"
mv part-2.conllu late.conllu
run_shards 0-3
until_true is_stuck
[ ! -e frames.jsonl ]
echo 'Shard 2 failed, and no table was written.'

scancel --state=PENDING --user="$(id -un)"
mv late.conllu part-2.conllu
run_shards 2
until_true is_done
ramec frames "$root/public/demo/treebank.conllu" --examples 5 | cmp - frames.jsonl
echo "After it was run again, the table is the single run's: $(wc -l < frames.jsonl) rows."
