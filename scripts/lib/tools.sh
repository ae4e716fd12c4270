# shellcheck shell=bash
# Finds or installs the tools that the scripts need. Source it, then call need_*.
# Tools go to a per-user cache, so that a second clone builds none of them again.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
TOOLS=${SAGITTAL_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/sagittal}
WASM=wasm32-unknown-unknown
TRUNK_VERSION=0.21.14
BINARYEN_VERSION=132.0.0
export PATH="$TOOLS/rust:$TOOLS/bin:$TOOLS/node_modules/.bin:$PATH:$HOME/.cargo/bin"
mkdir -p "$TOOLS"
cd "$ROOT" || exit 1

say() { printf '==> %s\n' "$*" >&2; }
die() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }
as_root() { if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi; }

apt_install() {
  have apt-get || die "install these with your package manager, then try again: $*"
  say "Installing system packages: $*"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "$@" >/dev/null
}

# need_command COMMAND PACKAGE...
need_command() { have "$1" || apt_install "${@:2}"; }

wasm_libdir() { rustc --print target-libdir --target "$WASM"; }
have_wasm_target() { have rustc && compgen -G "$(wasm_libdir)/libstd-*.rlib" >/dev/null; }

add_target_with_rustup() {
  have rustup || return 1
  say "Adding the $WASM target with rustup"
  # Behind a firewall the download hangs instead of failing.
  if have timeout; then timeout 90 rustup target add "$WASM"; else rustup target add "$WASM"; fi
}

# Debian ships a recent Rust with its library source, but no wasm build of that library.
add_target_from_debian() {
  have apt-get || die "install Rust from https://rustup.rs, then: rustup target add $WASM"
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web rust-web-llvm
  apt_install "lld-$(/usr/bin/rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')"
  local tool crate
  mkdir -p "$TOOLS/rust"
  for tool in cargo rustc rustdoc cargo-clippy clippy-driver cargo-fmt rustfmt; do
    ln -sf "/usr/bin/$tool" "$TOOLS/rust/$tool"
  done
  hash -r
  have_wasm_target && return
  say "Building the standard library for $WASM (about 2 minutes, once)"
  crate=$(mktemp -d)
  (
    cd "$crate" || exit 1
    cargo init --quiet --lib --vcs none --name empty
    RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
      cargo build --quiet --release --target-dir out --target "$WASM" \
      -Zbuild-std=std,panic_abort,panic_unwind,test
    rm "out/$WASM"/release/deps/libempty-*
    as_root mkdir -p "$(wasm_libdir)"
    as_root cp "out/$WASM"/release/deps/*.{rlib,rmeta} "$(wasm_libdir)"
  )
  rm -rf "$crate"
}

need_rust() {
  need_command cc build-essential
  have_wasm_target || add_target_with_rustup || true
  have_wasm_target || add_target_from_debian
}

has_version() { have "$1" && [[ "$("$1" --version)" == *" $2"* ]]; }

need_trunk() {
  has_version trunk "$TRUNK_VERSION" && return
  say "Building Trunk $TRUNK_VERSION (about 5 minutes, once)"
  cargo install --quiet --root "$TOOLS" trunk --version "$TRUNK_VERSION" --locked --debug \
    --no-default-features --features rustls
}

# The command must be of the very version of the crate.
need_wasm_bindgen() {
  local version
  version=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
  has_version wasm-bindgen "$version" && return
  say "Building wasm-bindgen $version (about 2 minutes, once)"
  cargo install --quiet --root "$TOOLS" wasm-bindgen-cli --version "$version" --debug --bin wasm-bindgen
}

# Without npm, Trunk downloads wasm-opt by itself.
need_wasm_opt() {
  if has_version wasm-opt "${BINARYEN_VERSION%%.*}" || ! have npm; then return; fi
  say "Installing wasm-opt (binaryen $BINARYEN_VERSION)"
  npm install --silent --no-audit --no-fund --prefix "$TOOLS" "binaryen@$BINARYEN_VERSION"
}

need_site_tools() {
  need_rust
  need_trunk
  need_wasm_bindgen
  need_wasm_opt
}

need_browser_tools() {
  need_command npm nodejs npm
  [ -n "${CHROMIUM:-}" ] || have google-chrome || need_command chromium chromium
  if [ ! tests/node_modules/.package-lock.json -nt tests/package-lock.json ]; then
    say "Installing the browser tests' packages"
    npm ci --silent --no-audit --no-fund --prefix tests
  fi
}

need_test_tools() {
  need_browser_tools
  need_command shellcheck shellcheck
  need_command python3 python3
  need_command javac default-jdk-headless
}
