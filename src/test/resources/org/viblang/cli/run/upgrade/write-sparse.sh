#!/bin/sh
# How sparse-1.0.0.zip and sparse-1.1.0.zip were made: write-sparse.sh VIB VERSION, where VIB launches that release.
# What write.sh says of its archives holds for these.
set -e
cd "$(dirname "$0")"
out=$(mktemp -d)
"$1" lock sparse.vib --out "$out/finished"
mv sparse.vib.lock "$out"
"$1" run sparse.vib --out "$out/shards" --shard 0/2
jar --create --no-manifest --file "sparse-$2.zip" -C "$out" .
rm -r "$out"
