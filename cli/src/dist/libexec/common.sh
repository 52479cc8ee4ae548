# shellcheck shell=sh
# What the launchers and the build script share.

say() { printf 'arion: %s\n' "$*" >&2; }

die() {
  say "$@"
  exit 1
}

# is_java_25 HOME TOOL: whether HOME holds Java 25 with that tool. Sets java_version.
is_java_25() {
  [ -x "$1/bin/$2" ] && [ -r "$1/release" ] || return 1
  while IFS='="' read -r key _ java_version _; do
    case $key:$java_version in JAVA_VERSION:25 | JAVA_VERSION:25.*) return 0 ;; esac
  done <"$1/release"
  return 1
}

# find_java TOOL: exports JAVA_HOME as a Java 25 that has TOOL (java or javac), or says how to get one.
find_java() {
  for candidate in "${JAVA_HOME:-}" /usr/lib/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/* PATH; do
    if [ "$candidate" = PATH ]; then
      candidate=$(readlink -f "$(command -v "$1")" 2>/dev/null) || break
      candidate=${candidate%/bin/*}
    fi
    if is_java_25 "$candidate" "$1"; then
      export JAVA_HOME="$candidate"
      return
    fi
  done
  die "JDK 25 was not found. Install it from https://adoptium.net/temurin/releases/?version=25 or with your
  package manager (openjdk-25-jdk). If it is installed already, set JAVA_HOME to its folder."
}

# Refuses a TORNADOVM_HOME that is not the right SDK, and unsets an empty one.
check_tornado() {
  tornado_api=share/java/tornado/tornado-api-5.2.0-jdk25.jar
  if [ -z "${TORNADOVM_HOME:-}" ]; then
    unset TORNADOVM_HOME
  elif [ ! -r "$TORNADOVM_HOME/$tornado_api" ]; then
    die "TORNADOVM_HOME is $TORNADOVM_HOME, which has no $tornado_api.
  Set it to the folder of TornadoVM's SDK 5.2.0-jdk25, or unset it to solve on the CPU."
  fi
}

# needs_spark ARGUMENT...: whether that command line starts a cluster or solves on one.
needs_spark() {
  case ${1:-} in cluster) needed=0 ;; solve) needed=1 ;; *) return 1 ;; esac
  for argument in "$@"; do
    case $argument in -h | --help | -AMPL) return 1 ;; --cluster | --cluster=*) needed=0 ;; esac
  done
  return $needed
}

# The user's own folder for what cannot be kept beside a read-only installation.
# shellcheck disable=SC2034 # The callers read it.
user_cache=${XDG_CACHE_HOME:-${HOME:-}/.cache}/arion4j

can_write() { mkdir -p "$1" 2>/dev/null && [ -w "$1" ]; }

# try_lock FILE: takes the lock unless a live process has it. The lock is a file that holds its owner's process id.
# It is empty for a moment when it is new, so an empty one is given a minute.
try_lock() {
  if [ -f "$1" ] && read -r owner <"$1"; then
    kill -0 "$owner" 2>/dev/null || [ -d "/proc/$owner" ] || rm -f "$1"
  elif [ -L "$1" ] || [ -n "$(find "$1" -mmin +1 2>/dev/null)" ]; then
    rm -f "$1"
  fi
  (set -C && echo $$ >"$1") 2>/dev/null
}
