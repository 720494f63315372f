#!/bin/sh
# Creates the namespace unless it exists, and gives it TEMPORAL_RETENTION if that is set.
set -eu

namespace() { temporal operator namespace "$@" --namespace "$TEMPORAL_NAMESPACE"; }

# Temporal opens its port a little before it can answer.
for _ in $(seq 60); do
  if namespace describe >/dev/null 2>&1 || namespace create --retention 168h; then
    [ -z "${TEMPORAL_RETENTION:-}" ] || namespace update --retention "$TEMPORAL_RETENTION"
    exit 0
  fi
  sleep 2
done
exit 1
