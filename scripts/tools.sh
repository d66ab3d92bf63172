# Installs what the tests need beside Rust, and puts a Python environment first on PATH.
# Sourced from the project's root by scripts/test and .ci/run.

has() { command -v "$1" >/dev/null; }

has_postgres() {
  has initdb || compgen -G '/usr/lib/postgresql/*/bin/initdb' >/dev/null ||
    [ -x "$(pg_config --bindir 2>/dev/null)/initdb" ]
}

install_packages() {
  local missing=() as_root=()
  has cc && has make || missing+=(build-essential)
  has_postgres || missing+=(postgresql)
  python3 -c 'import ensurepip, venv' 2>/dev/null || missing+=(python3 python3-venv)
  has node || missing+=(nodejs)
  has npm || missing+=(npm)
  has chromium || missing+=(chromium)
  has script || missing+=(bsdutils)
  [ ${#missing[@]} -gt 0 ] || return 0

  [ "$(id -u)" = 0 ] || as_root=(sudo)
  if ! has apt-get || ! has "${as_root[0]:-apt-get}"; then
    echo "error: the tests need these, by their Debian names: ${missing[*]}" >&2
    echo "help: install them with your package manager, and run this again" >&2
    return 1
  fi
  echo "Installing ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq -y --no-install-recommends "${missing[@]}"
}

enter_python_environment() {
  local venv=$PWD/target/venv wanted=scripts/requirements.txt
  if ! cmp -s "$wanted" "$venv/installed.txt"; then
    python3 -m venv --clear "$venv"
    "$venv/bin/pip" install --quiet --disable-pip-version-check -r "$wanted"
    cp "$wanted" "$venv/installed.txt"
  fi
  export PATH=$venv/bin:$PATH
}

has cargo || export PATH=$HOME/.cargo/bin:$PATH
install_packages
enter_python_environment
