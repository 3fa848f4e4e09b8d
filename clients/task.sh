# shellcheck shell=bash
# What each client's `task` script shares. `./check` runs `task check`, and `bench/run clients` runs `task frames`.
set -euo pipefail
cd "$(dirname "$0")"
root=$(cd ../.. && pwd)
export BRICARD=$root/bricard
# These daemons are too short-lived to repay the optimising compiler.
export BRICARD_JAVA_OPTS=-XX:TieredStopAtLevel=1

# Outside the checkout, so that an installed package cannot lean on it.
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Runs a quickstart with a plugin of its own, over mutual TLS with a token, and over a Unix socket.
expect_quickstart() (
  cd "$scratch"
  printf '%s\n' "freedoms: 1" "b: 3.000 4.000" >expected
  BRICARD_SERVER='' "$@" | diff expected -

  openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1 -subj /CN=check \
    -addext subjectAltName=DNS:localhost -keyout key.pem -out certificate.pem 2>/dev/null
  export BRICARD_CA=certificate.pem BRICARD_CLIENT_CERT=certificate.pem BRICARD_CLIENT_KEY=key.pem
  serve --tls-cert certificate.pem --tls-key key.pem --tls-client-ca certificate.pem
  BRICARD_SERVER=tls://localhost:${address##*:} "$@" | diff expected -

  serve --socket daemon.socket
  BRICARD_SERVER=unix:$scratch/daemon.socket "$@" | diff expected -
)

# Starts a daemon that lasts until the next one or the end of this shell, and sets `address` and BRICARD_TOKEN.
serve() {
  rm -f input output
  mkfifo input output
  exec 3>&-
  "$BRICARD" serve --plugin "$@" <input >output &
  exec 3>input 4<output
  local ready
  read -r ready <&4
  [[ $ready =~ \"address\":\ *\"([^\"]+) ]] && address=${BASH_REMATCH[1]}
  [[ $ready =~ \"token\":\ *\"([^\"]+) ]] && export BRICARD_TOKEN=${BASH_REMATCH[1]}
}

judge_host() {
  "$root/conformance/run" host -- "$@"
}

use_python() {
  "$root/bench/venv" "$root/.tools/client-python" "$root/requirements.txt" "$root/clients/python/requirements.txt"
  PATH=$root/.tools/client-python/bin:$PATH
  python "$root/clients/python/generate.py"
}
