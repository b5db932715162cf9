#!/usr/bin/env bash
# Runs a command with TEST_POSTGRES_URL naming a throwaway PostgreSQL server on loopback. It also takes TLS,
# with the self-signed certificate that TEST_POSTGRES_CERTIFICATE names.
set -euo pipefail

bin=$(find /usr/lib/postgresql -name initdb 2>/dev/null | sort -V | tail -n 1 || true)
bin=$(dirname "${bin:-$(command -v initdb || echo missing/initdb)}")
[ -x "$bin/initdb" ] || { echo 'PostgreSQL is not installed. On Debian: apt-get install postgresql' >&2; exit 2; }
command -v openssl >/dev/null || { echo 'OpenSSL is not installed. On Debian: apt-get install openssl' >&2; exit 2; }

folder=$(mktemp -d)
as_owner() { (cd "$folder" && "$@"); }
if [ "$(id -u)" = 0 ]; then
  # PostgreSQL refuses to run as root.
  chown postgres "$folder"
  as_owner() { (cd "$folder" && runuser -u postgres -- "$@"); }
fi
trap 'as_owner "$bin/pg_ctl" -D data -m immediate stop >/dev/null || true; rm -rf "$folder"' EXIT

port=$(node -e "const s = net.createServer().listen(0, '127.0.0.1', () => { console.log(String(s.address().port)); s.close(); })")
as_owner "$bin/initdb" -D data -U runebox -A trust -E UTF8 --no-locale --no-sync >/dev/null
as_owner openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 -subj /CN=runebox-test \
  -keyout data/server.key -out data/server.crt 2>/dev/null
chmod 600 "$folder/data/server.key"
as_owner "$bin/pg_ctl" -D data -l log -w -o "-h 127.0.0.1 -p $port -k $folder -c fsync=off -c ssl=on" start >/dev/null

TEST_POSTGRES_CERTIFICATE="$folder/data/server.crt" TEST_POSTGRES_URL="postgres://runebox@127.0.0.1:$port/postgres" "$@"
