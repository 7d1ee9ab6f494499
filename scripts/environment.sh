# Sourced by the other scripts. Uses the QGIS that is there, and installs what is missing, after
# saying so.
# shellcheck shell=bash

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
CACHE=${SHEETFIT_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/sheetfit}
DEBIAN_PYTHON=/usr/bin/python3
# Debian 11 stands in for QGIS's older macOS builds. Its own QGIS is too old, so it tests without one.
OLDEST_SUITE=bullseye

need_packages() {
    if ! command -v dpkg-query >/dev/null; then
        echo "Install these, or their like on your system, and try again: $*" >&2
        exit 2
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
            missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    echo "Installing with apt-get: ${missing[*]}" >&2
    [ "$(id -u)" -eq 0 ] || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# Each argument is a program and the Debian package that has it: xvfb-run:xvfb.
need_programs() {
    local each missing=()
    for each in "$@"; do
        command -v "${each%:*}" >/dev/null || missing+=("${each#*:}")
    done
    [ ${#missing[@]} -eq 0 ] || need_packages "${missing[@]}"
}

has_module() {
    "$1" -c 'import importlib.util, sys; sys.exit(not importlib.util.find_spec(sys.argv[1]))' "$2" \
        2>/dev/null
}

# Being on PATH is not enough for conda's QGIS: its scripts say where PROJ's data and the bindings are.
activate_conda() {
    local script
    export CONDA_PREFIX=$1
    set +eu
    for script in "$1"/etc/conda/activate.d/*.sh; do
        # shellcheck disable=SC1090
        source "$script" >/dev/null
    done
    set -eu
}

# Sets QGIS_PYTHON to the Python of the first QGIS on PATH, and installs Debian's where there is none.
need_qgis() {
    local program prefix
    if ! program=$(command -v qgis); then
        need_packages qgis python3-qgis python3-scipy python3-gdal
        program=/usr/bin/qgis
    fi
    prefix=$(cd "$(dirname "$(realpath "$program")")/.." && pwd)
    QGIS_PYTHON=$prefix/bin/python3
    # Where QGIS was built into a prefix of its own, it runs on the system's Python.
    [ -x "$QGIS_PYTHON" ] || QGIS_PYTHON=$DEBIAN_PYTHON
    if [ -d "$prefix/conda-meta" ]; then
        [ "${QGIS_PREFIX_PATH:-}" = "$prefix" ] || activate_conda "$prefix"
    elif [ "$prefix" = /usr ] && command -v dpkg-query >/dev/null; then
        need_packages python3-qgis python3-scipy python3-gdal
    fi
    if ! has_module "$QGIS_PYTHON" qgis; then
        echo "$program has no Python bindings that $QGIS_PYTHON can import. Put them on PYTHONPATH." >&2
        exit 2
    fi
    # QGIS takes its Python from PATH, where another one may come first.
    export PATH=$prefix/bin:$PATH
    has_module "$QGIS_PYTHON" scipy || add_scipy
}

# Names a folder of the cache after the Python that it serves, as several may share a machine.
cached() {
    if [ "$QGIS_PYTHON" = "$DEBIAN_PYTHON" ]; then
        echo "$CACHE/$1"
    else
        echo "$CACHE/$1-$(echo "$QGIS_PYTHON $("$QGIS_PYTHON" -V)" | cksum | cut -d ' ' -f 1)"
    fi
}

# conda-forge's QGIS comes without scipy. This one goes into the cache, and leaves QGIS as it is.
add_scipy() {
    local folder numpy
    numpy=$("$QGIS_PYTHON" -c 'import numpy; print(numpy.__version__)')
    folder=$(cached "scipy-for-numpy-$numpy")
    if [ ! -d "$folder/scipy" ]; then
        echo "Installing scipy with pip into $folder" >&2
        "$QGIS_PYTHON" -m pip install --quiet --disable-pip-version-check --target "$folder" \
            scipy "numpy==$numpy" >&2
        rm -rf "$folder"/numpy*
    fi
    export PYTHONPATH=${PYTHONPATH:+$PYTHONPATH:}$folder
}

requirements_of() {
    if [ "$1" = "$OLDEST_SUITE" ]; then
        echo "$ROOT/scripts/requirements-oldest.txt"
    else
        echo "$ROOT/scripts/requirements.txt"
    fi
}

need_display_tools() {
    need_programs xvfb-run:xvfb xauth:xauth
    if command -v dpkg-query >/dev/null; then need_packages fonts-dejavu-core; fi
}

# Sets PYTHON to an environment that sees QGIS and its numpy, plus the test tools.
need_test_tools() {
    local suite venv wanted
    suite=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release 2>/dev/null || true)
    if [ "$suite" = "$OLDEST_SUITE" ] && ! command -v qgis >/dev/null; then
        QGIS_PYTHON=$DEBIAN_PYTHON wanted=$(requirements_of "$suite")
        need_packages python3-gdal
    else
        wanted=$(requirements_of "")
        need_qgis
        need_display_tools
        need_programs git:git
        # Debian's lrelease may be a stub that another package has brought.
        [ -d "${QGIS_PYTHON%/bin/*}/conda-meta" ] || [ -x /usr/lib/qt5/bin/lrelease ] ||
            lrelease -version >/dev/null 2>&1 || need_packages qttools5-dev-tools
    fi
    need_programs gdalwarp:gdal-bin cct:proj-bin parallel:parallel pdftoppm:poppler-utils
    has_module "$QGIS_PYTHON" ensurepip || need_packages python3-venv
    venv=$(cached venv)
    PYTHON=$venv/bin/python
    if ! cmp -s "$wanted" "$venv/requirements.txt" || ! has_module "$PYTHON" pytest; then
        echo "Installing the test tools with pip into $venv" >&2
        "$QGIS_PYTHON" -m venv --clear --system-site-packages "$venv"
        "$PYTHON" -m pip install --quiet --disable-pip-version-check -r "$wanted" >&2
        cp "$wanted" "$venv/requirements.txt"
    fi
}

# Sets LINKED to a temporary folder in which the checkout goes by its package name.
link_package() {
    LINKED=$(mktemp -d)
    trap 'rm -rf "$LINKED"' EXIT
    ln -s "$ROOT" "$LINKED/sheetfit"
}
