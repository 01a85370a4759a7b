#!/usr/bin/env bash
# Runs a gridpanel command, after reading each secret whose NAME_FILE is set from that file.
set -euo pipefail

for name in GRIDPANEL_{DB_PASSWORD,CLIENT_SECRET,DIRECTORY_SECRET,MAIL_PASSWORD,MAIL_OAUTH_SECRET,METRICS_TOKEN}; do
  pointer=${name}_FILE
  file=${!pointer:-}
  if [ -n "$file" ]; then
    if [ ! -r "$file" ]; then
      echo "$pointer: There is no file $file, or it cannot be read." >&2
      exit 2
    fi
    export "$name=$(<"$file")"
    unset "$pointer"
  fi
done

exec "$(dirname "${BASH_SOURCE[0]}")/../gridpanel" "$@"
