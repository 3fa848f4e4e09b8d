# shellcheck shell=bash
# Starts Java for both launchers: that of a checkout, and that of a release. Each sets `root`, `classpath` and `archives`.
#
#   JAVA_HOME           the Java to use, 17 or later (default: the one on the PATH)
#   BRICARD_JAVA_OPTS   options for the JVM, such as -Xmx1g

die() {
  echo "bricard: $1" >&2
  exit 2
}

java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") ||
  die "running needs Java 17 or later. On Debian: apt-get install default-jre-headless"

# Java reads arguments and file names in the locale's encoding, which is ASCII if none is set.
if [[ ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} =~ ^(C|POSIX)$ ]]; then
  export LC_ALL=C.UTF-8
fi

# The JVM's own warnings must not get into standard output, which programs read.
options=(-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData --enable-native-access=ALL-UNNAMED)
[[ ${BRICARD_JAVA_OPTS:-} == *+Use*GC* ]] || options+=(-XX:+UseSerialGC)

# An archive holds the classes that a rehearsal loads, which shortens every start. It is tied to the jars and the JVM.
# Packages keep their files' old times, so the JVM goes into its name.
# shellcheck disable=SC2012
read -r identity _ < <(ls -lLi "$java" | cksum)
archive=${archives:?}/command-$identity.jsa
rehearsal=(dev.bricard.server.cli.Main solve --json)
if [[ ${1:-} == serve ]]; then
  archive=$archives/daemon-$identity.jsa
  rehearsal=(dev.bricard.server.cli.Rehearsal)
fi

make_archive() {
  mkdir -p "$archives" 2>/dev/null && [[ -w $archives ]] || return 0
  BRICARD_SERVER='' "$java" "${options[@]}" -XX:ArchiveClassesAtExit="$archive.$$" -cp "${classpath:?}" \
    "${rehearsal[@]}" "${root:?}/examples/bracket.json" </dev/null &>/dev/null || true
  # An empty archive is ignored, and saves trying again at every start.
  mv -f "$archive.$$" "$archive" 2>/dev/null || { rm -f "$archive" && touch "$archive"; }
}

launch() {
  # Java cannot tell whether standard error is a terminal.
  [[ ! -t 2 ]] || export BRICARD_PROGRESS=1

  # A daemon starts with a small heap, and gives memory back when it is idle. The C library must not hoard it either.
  if [[ ${1:-} == serve ]]; then
    options+=(-XX:-ShrinkHeapInSteps)
    [[ ${BRICARD_JAVA_OPTS:-} =~ -Xmx[0-9]{1,2}[mM] ]] || options+=(-Xms28m -XX:NewSize=14m)
    export MALLOC_ARENA_MAX=${MALLOC_ARENA_MAX:-2} MALLOC_TRIM_THRESHOLD_=${MALLOC_TRIM_THRESHOLD_:-131072}
  fi

  # An archive that is mapped where it was made is not copied into memory.
  [[ ! -s $archive ]] ||
    options+=(-XX:SharedArchiveFile="$archive" -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0)
  local chosen
  read -ra chosen <<<"${BRICARD_JAVA_OPTS:-}"
  exec "$java" "${options[@]}" ${chosen[@]+"${chosen[@]}"} -cp "$classpath" dev.bricard.server.cli.Main "$@"
}
