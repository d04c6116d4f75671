# shellcheck shell=bash
# Builds the web bundle and the jar, and runs the tests.

: "${root:?is set by the launcher}"
jar=$root/server/target/glasslab.jar
class_archive=$root/server/target/glasslab.jsa
stamp=$root/server/target/glasslab.stamp

# Contents and names, not times, so that a checkout or a copy of the same sources needs no rebuild.
fingerprint() {
  (
    cd "$root" || exit
    find pom.xml server/pom.xml server/src/main web lessons schemas firmware \
      \( -name node_modules -o -path web/dist \) -prune -o -type f -print0 |
      LC_ALL=C sort -z | xargs -0 sha1sum | sha1sum
  )
}

is_built() { [ -f "$jar" ] && [ "$(cat "$stamp" 2>/dev/null)" = "$(fingerprint)" ]; }

maven() { mvn --batch-mode --no-transfer-progress --file "$root/pom.xml" "$@" </dev/null; }

web() { npm --prefix "$root/web" --loglevel=error --no-audit --no-fund "$@" </dev/null; }

# Ubuntu 22.04 has Node 12. A newer one comes from the npm registry, and stays inside the checkout.
use_recent_node() {
  [ "$(node -p 'parseInt(process.versions.node)')" -lt 18 ] || return 0
  local tools=$root/.build/node package
  package=node-linux-$(node -p process.arch)
  if [ ! -x "$tools/node_modules/$package/bin/node" ]; then
    npm install --prefix "$tools" --loglevel=error --no-audit --no-fund "$package@22" npm@10 </dev/null || return
  fi
  PATH=$tools/node_modules/$package/bin:$tools/node_modules/.bin:$PATH
}

# One build at a time. The lock lasts as long as the subshell that takes it.
lock() {
  if [ ! -w "$root" ]; then
    say "$root needs building, and $(id -un) may not write there. Run ./glasslab --version once as its owner."
    exit 2
  fi
  exec 9<"$root/glasslab"
  flock 9
}

prepare() {
  use_recent_node || return
  # Unlinked and not overwritten, so that a server that is running keeps its jar.
  rm -rf "$jar" "$class_archive" "$stamp" "$root"/server/target/{classes,generated-sources} "$root/web/dist"
  if ! cmp -s "$root/web/package-lock.json" "$root/web/node_modules/.installed"; then
    web ci || return
    cp "$root/web/package-lock.json" "$root/web/node_modules/.installed"
  fi
  web run --silent build
}

# Classes that a run loads start in half the time from an archive. Without one, everything still works.
archive_classes() {
  java -XX:ArchiveClassesAtExit="$class_archive" -XX:+UseSerialGC -jar "$jar" \
    grade missing-inversion "$root/lessons/missing-inversion/solution/main.c" --json >/dev/null 2>&1 || true
}

build() {
  (
    lock
    if is_built; then exit; fi
    say "building; the first time takes a few minutes"
    sources=$(fingerprint)
    if ! { prepare && maven --quiet --projects server -Dmaven.test.skip package; }; then
      say "the build failed; its own message is above."
      exit 2
    fi
    archive_classes
    echo "$sources" >"$stamp"
  ) >&2
}

check_benchmark_peers() {
  (
    cd "$root/benchmarks/peers" || exit
    npm --loglevel=error --no-audit --no-fund ci </dev/null
    "$root/web/node_modules/.bin/biome" ci --error-on-warnings --colors=off --config-path "$root/web" .
    node_modules/.bin/tsc --noEmit
  )
}

run_tests() {
  (
    lock
    sources=$(fingerprint)
    (cd "$root" && shellcheck --external-sources glasslab .ci/run scripts/*.sh benchmarks/speed fuzz/run)
    prepare
    web run --silent check
    check_benchmark_peers
    rm -rf "$root"/{server,e2e}/target/test-classes
    maven -Plint verify
    archive_classes
    echo "$sources" >"$stamp"
  )
}
