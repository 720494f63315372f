#!/bin/sh
# Creates the namespace unless it exists. Temporal opens its port a little before it can answer.
set -eu

for _ in $(seq 60); do
  if temporal operator namespace describe --namespace "$TEMPORAL_NAMESPACE" >/dev/null 2>&1 ||
    temporal operator namespace create --namespace "$TEMPORAL_NAMESPACE" --retention 168h; then
    exit 0
  fi
  sleep 2
done
exit 1
