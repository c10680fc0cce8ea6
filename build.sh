#!/usr/bin/env bash
# Builds the native libraries into zig-out/lib/. Arguments go to `zig build`:
#   ./build.sh -Darch=x64      one processor only
#   ./build.sh -Dsymbols       keep symbols, for perf
#   ./build.sh test            run the Zig tests
set -euo pipefail
cd "$(dirname "$0")"
. scripts/lib/setup.sh

need_build_tools
zig build -Dsource-hash="$(native_source_hash)" "$@"
