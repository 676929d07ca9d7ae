#!/usr/bin/env bash
# Installs the package outside the checkout in each way that the docs name, and uses it on Node 20 and 24.
# It needs `npm ci` to have run, and the npm registry.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export TAILSPIN_CACHE_DIR=$scratch/cache
export npm_config_audit=false npm_config_fund=false npm_config_loglevel=error npm_config_prefer_offline=true

fail() {
  echo "check-installs: $*" >&2
  exit 1
}

# prints TEXT COMMAND…: the command succeeds, and that is its output.
prints() {
  local output
  output=$("${@:2}")
  [[ $output == "$1" ]] || fail "'${*:2}' printed '$output', not '$1'"
}

# on VERSION COMMAND…: the PATH has that Node, and no Java.
on() {
  env PATH="$scratch/path-$1" "${@:2}"
}

make_path() {
  mkdir "$scratch/path-$1"
  ln -s /usr/bin/* "$scratch/path-$1/"
  rm -f "$scratch/path-$1"/java*
  for tool in npm git sh; do ln -sf "$(command -v "$tool")" "$scratch/path-$1/"; done
  ln -sf "$2" "$scratch/path-$1/node"
  prints "$1" on "$1" node -p 'process.versions.node.split(".")[0]'
}

enter_project() {
  echo "== $1"
  cp -R "$checkout/test/consumer" "$scratch/$1"
  cd "$scratch/$1"
}

use_on_both_nodes() {
  [[ ! -e node_modules/node ]] || fail "the package brought a Node with it"
  for version in 20 24; do
    prints 'Hello, 42' on $version node_modules/.bin/tailspin run --no-cache main.tt
    on $version node_modules/.bin/tailspin build lib.tt --library -o "built-on-$version/lib.wasm"
    prints 42 on 24 node call.js "./built-on-$version/lib.js"
    on $version node import-all.js
  done
  prints 'LoadError: old-engine' on 20 node call.js ./built-on-20/lib.js
}

node20=$(command -v node)
if [[ $("$node20" --version) != v20.* ]]; then
  mkdir "$scratch/node20"
  echo '{ "dependencies": { "node": "20" }, "allowScripts": { "node": true } }' >"$scratch/node20/package.json"
  (cd "$scratch/node20" && npm install)
  node20=$scratch/node20/node_modules/node/bin/node
fi
make_path 20 "$node20"
make_path 24 "$checkout/node_modules/node/bin/node"

(cd "$checkout" && on 24 npm pack --pack-destination "$scratch" >/dev/null)
tarball=$(echo "$scratch"/*.tgz)
contents=$(tar -tzf "$tarball")
if grep -Ev '^package/(package\.json|README\.md|LICENSE|dist/.*(\.js|\.js\.v8|\.d\.ts|/package\.json))$' <<<"$contents" ||
  grep -E '^package/dist/(cli|integrations/lsp|language-service|test|playground)/' <<<"$contents"; then
  fail "users do not need the files above"
fi

enter_project tarball
on 24 npm install "$tarball"
[[ ! -e node_modules/vite ]] || fail "the package brought Vite with it"
use_on_both_nodes

echo "== types, and Vite on Node 20"
ln -s "$checkout"/node_modules/{vite,@types} node_modules/
on 24 "$checkout/node_modules/.bin/tsc" --noEmit --strict --skipLibCheck --module nodenext types.ts
on 20 node_modules/vite/bin/vite.js build --ssr lib.tt --logLevel warn
prints 42 on 24 node call.js ./dist/lib.js

# A repository of the working files, so that what is not yet committed is checked too.
repository=$scratch/repository.git
git init --quiet --bare "$repository"
echo node_modules >"$scratch/ignored"
snapshot=(git -C "$checkout" --git-dir="$repository" --work-tree=. -c core.excludesFile="$scratch/ignored")
"${snapshot[@]}" add --all
"${snapshot[@]}" -c user.name=check -c user.email= -c commit.gpgSign=false commit --quiet --message Snapshot

enter_project git
on 20 npm install "git+file://$repository"
use_on_both_nodes

# Both of these are links to the checkout.
enter_project path
on 20 npm install "$checkout"
on 20 node import-all.js
prints 'Hello, 42' on 20 node_modules/.bin/tailspin main.tt
on 20 npm install --global --prefix "$scratch/global" "$checkout"
prints 'Hello, 42' on 20 "$scratch/global/bin/tailspin" main.tt

echo "Every install works."
