# shellcheck shell=bash
# Finds out which system packages are missing, and installs them or says how to.

has() { command -v "$1" >/dev/null; }

# Whether java or javac is there, in version 17 or later.
has_java() {
  has "$1" || return 1
  # Reading the JDK's release file takes a millisecond, and starting it takes fifty.
  local home version
  home=$(dirname "$(dirname "$(readlink -f "$(command -v "$1")")")")
  version=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$home/release" 2>/dev/null) ||
    version=$("$1" -version 2>&1 | grep -oE '[0-9]+' | head -n 1)
  [ "${version:-0}" -ge 17 ]
}

# Debian 13 has no Java 17, and the default of Ubuntu 22.04 is 11.
java_package() {
  if grep -qE '^VERSION_CODENAME=(jammy|focal|bullseye)$' /etc/os-release 2>/dev/null; then
    echo "openjdk-17-$1-headless"
  else
    echo "default-$1-headless"
  fi
}

missing_for_run() {
  has_java java || java_package jre
  has avr-gcc || echo gcc-avr
  [ -d /usr/lib/avr/include ] || echo avr-libc
  [ -d /usr/share/arduino/hardware/arduino/avr/cores ] || echo arduino-core-avr
  has bwrap || echo bubblewrap
}

missing_for_build() {
  has_java javac || java_package jdk
  has mvn || echo maven
  has node || echo nodejs
  has npm || echo npm
}

missing_for_test() {
  if grep -qx 'ID=ubuntu' /etc/os-release 2>/dev/null; then
    has chromium || has chromium-browser || echo chromium-browser
    has chromedriver || echo chromium-chromedriver
  else
    has chromium || echo chromium
    has chromedriver || echo chromium-driver
  fi
  has shellcheck || echo shellcheck
  has sigrok-cli || echo sigrok-cli
  has avr-gdb || echo gdb-avr
  compgen -G "/usr/lib/postgresql/*/bin/initdb" >/dev/null || echo postgresql
  [ -x /usr/sbin/nginx ] || echo nginx
  has openssl || echo openssl
  has gcc || echo gcc
  [ -f /usr/include/stdio.h ] || echo libc6-dev
  [ -d /usr/include/simavr ] || echo libsimavr-dev
  [ -f /usr/include/libelf.h ] || echo libelf-dev
}

# install_missing PURPOSE...   where a purpose is run, build or test
install_missing() {
  local purpose packages=() as_root=()
  for purpose in "$@"; do
    mapfile -t -O "${#packages[@]}" packages < <("missing_for_$purpose")
  done
  [ ${#packages[@]} -gt 0 ] || return 0

  if ! has apt-get; then
    say "this system has no apt-get. Install its equivalents of these Debian packages, then try again: ${packages[*]}"
    exit 2
  fi
  if [ "$(id -u)" -ne 0 ]; then
    as_root=(sudo)
    if ! has sudo || ! { sudo -n true 2>/dev/null || { [ -t 0 ] && say "sudo is needed to install ${packages[*]}" && sudo -v; }; }; then
      say "some packages are missing, and installing them needs root. Have this run as root, then try again:"
      echo "  apt-get update && apt-get install -y --no-install-recommends ${packages[*]}" >&2
      exit 2
    fi
  fi
  say "installing ${packages[*]}; this can take a few minutes"
  local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120)
  local log
  # One unreachable source fails the update, and the others may still have all we need.
  if ! log=$({ "${apt[@]}" update; "${apt[@]}" install -y --no-install-recommends "${packages[@]}"; } </dev/null 2>&1); then
    tail -n 30 <<<"$log" >&2
    say "apt-get could not install ${packages[*]}; its last words are above."
    exit 2
  fi
}
