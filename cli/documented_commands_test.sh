#!/usr/bin/env bash
# Runs the commands shown in Markdown files: documented_commands_test.sh SADDLE README FILE...
#
# In a block marked `console`, a line that starts with `$ ` is a command. It must succeed, and each
# line below it must appear in its output; `…` stands for lines left out.
set -euo pipefail

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/bin"
ln -s "$1" "$work/bin/saddle"
ln -s "$1" "$work/run"
ln -s "$(dirname "$2")/reproductions" "$work/reproductions"
ln -s "$(dirname "$2")/examples" "$work/examples"
shift
commands=0
fence='```'

fail() {
  printf '%s: %s\n%s\n' "$file" "$1" "$output" >&2
  exit 1
}

for file in "$@"; do
  output=
  while IFS= read -r line; do
    case $line in
      "$fence"* | '…' | '') ;;
      '$ ./run test '*) ;;       # we are inside it
      '$ ./run audit  '*) ;;     # in full, SlowAnswers runs it
      '$ ./run reproduce  '*) ;; # in full, it is what scripts/results runs
      '$ '*)
        command=${line#'$ '}
        output=$(cd "$work" && PATH=$work/bin:$PATH bash -o pipefail -c "$command" </dev/null 2>&1) ||
          fail "\`$command\` failed"
        ((++commands))
        ;;
      *) grep -qxF -- "$line" <<<"$output" || fail "\`$command\` does not print \`$line\`" ;;
    esac
  done < <(sed -n "/^${fence}console\$/,/^$fence\$/p" "$file")
done
echo "$commands commands ran"
((commands > 0))
