#!/usr/bin/env bash
# Runs a series here and through a real Slurm of one node, compares the cells, kills jobs, and completes the set.
#
#     tests/slurm/run.sh [path/to/leadline-cli]
#
# It charts the three Miami surveys if LEADLINE_TEST_DATA is set, and else a generated one. It needs root. This Slurm
# has no authentication, so it lives in a network namespace of its own that has nothing but the loopback device.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)

if [[ ${1:-} != --inside ]]; then
    ((EUID == 0)) || { echo "Run this as root." >&2; exit 2; }
    cli=$(realpath -e "${1:-$root/build/bin/leadline-cli}")
    "$root/packaging/install-packages.sh" slurmctld slurmd slurm-client iproute2
    exec unshare --net --uts "$0" --inside "$cli"
fi
cli=$2
if [[ $(readlink /proc/self/ns/net) == "$(readlink "/proc/$PPID/ns/net")" || $(ip -o link show up) ]]; then
    echo "This is not a new network namespace." >&2
    exit 2
fi
hostname localhost
ip link set lo up
# With 127.0.0.1 as the only address, no name can be looked up.
ip address add 127.0.0.2/8 dev lo

scratch=$(mktemp -d)
daemons=()
stop() {
    if ((${#daemons[@]})); then
        timeout 20 scancel --me || true
        timeout 20 bash -c 'while [[ $(squeue --noheader) ]]; do sleep 0.2; done' || true
        kill "${daemons[@]}" || true
        wait "${daemons[@]}" || true
    fi
    rm -rf "$scratch"
}
trap stop EXIT
fail() {
    echo "FAILED: $*" >&2
    tail -n 5 "$scratch"/slurm*.log "$scratch"/*/work/slurm/*.log >&2 || true
    exit 1
}
await() {
    local deadline=$((SECONDS + $1))
    shift
    until "$@"; do
        ((SECONDS < deadline)) || fail "waited in vain for $*"
        sleep 0.1
    done
}

mkdir "$scratch/state" "$scratch/spool"
export SLURM_CONF=$scratch/slurm.conf
cat >"$SLURM_CONF" <<CONF
ClusterName=leadline
SlurmctldHost=localhost(127.0.0.1)
CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
SlurmUser=root
SlurmdUser=root
AuthType=auth/none
CredType=cred/none
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
JobAcctGatherType=jobacct_gather/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0
SlurmdParameters=config_overrides
StateSaveLocation=$scratch/state
SlurmdSpoolDir=$scratch/spool
SlurmctldPidFile=$scratch/slurmctld.pid
SlurmdPidFile=$scratch/slurmd.pid
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
PartitionName=cells Nodes=localhost Default=YES
CONF
slurmctld -D >"$scratch/slurmctld.log" 2>&1 &
daemons+=($!)
slurmd -D -N localhost >"$scratch/slurmd.log" 2>&1 &
daemons+=($!)
node_is_idle() { [[ $(sinfo --noheader --format=%t 2>/dev/null) == idle ]]; }
await 60 node_is_idle
if ss --no-header --listening --tcp --numeric | grep -v ' 127\.0\.0\.1:'; then
    fail "Slurm listens beyond 127.0.0.1"
fi

if [[ ${LEADLINE_TEST_DATA:-} ]]; then
    surveys=$(realpath "$LEADLINE_TEST_DATA/surveys")
    series=("$surveys"/102US004FL2AI252277.h5 "$surveys"/102US005MIA{BB252247,CB252257}.h5 --scale 22000,45000)
else
    awk 'BEGIN { print "lon,lat,depth"
        for (i = 0; i < 400; ++i) for (j = 0; j < 300; ++j)
            printf "%.5f,%.5f,%.2f\n", -78.0299 + i * 0.00015, 34.0001 + j * 0.000133, 9 + 5 * sin(i / 23) * cos(j / 17) + 3 * sin((i + j) / 41)
    }' >"$scratch/survey.csv"
    series=("$scratch/survey.csv" --scale 12000,45000 --cell-size 0.02,0.04)
fi
cd "$scratch"
same_as_local() {
    diff --recursive local/ENC_ROOT "$1/ENC_ROOT" || fail "$1 differs from the local run"
    echo "Identical to the local run: $(find "$1/ENC_ROOT" -type f | wc -l) files"
}

echo "== On this computer"
"$cli" series "${series[@]}" --quiet -o local

echo "== Through Slurm"
awkward="it's \$(touch expanded) 100%j \"a set\""
timeout 3600 "$cli" series "${series[@]}" --quiet --engine slurm -o "$awkward" || fail "the run through Slurm"
same_as_local "$awkward"
[[ -z $(find . -name expanded) ]] || fail "a folder's name was run"

echo "== With jobs killed"
"$cli" series "${series[@]}" --quiet --engine slurm --detach -o killed
is_in_mid_set() {
    compgen -G 'killed/ENC_ROOT/*.000' >/dev/null && grep -qs '"outcome": "started"' killed/work/*.compiled.json
}
await 1800 is_in_mid_set
# Those that wait go too, or they would make what the killed ones left.
for band in 4 5; do
    scancel --name="leadline-band-$band" --state=PENDING
done
scancel --name=leadline-band-5 --state=RUNNING --full --signal=KILL
await 3600 test -e killed/summary.json
cat killed/summary.txt
grep -q '"complete": false' killed/summary.json || fail "the killed jobs were not missed"
[[ -z $(find killed/ENC_ROOT -mindepth 1 ! -name '????????.000' ! -name CATALOG.031) ]] || fail "something was left in the set"
for cell in killed/ENC_ROOT/*.000; do
    [[ ! -e $cell ]] || "$cli" convert "$cell" -o copy.000 --overwrite --quiet >/dev/null || fail "$cell is not whole"
done

echo "== The next run"
timeout 3600 "$cli" series --engine slurm -o killed || fail "the run after the kill"
same_as_local killed
echo "PASSED"
