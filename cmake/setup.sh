# Shell functions that prepare a machine, for cmake/try, cmake/test and .ci/run.

cores=$(getconf _NPROCESSORS_ONLN)

# with_huge_pages COMMAND...: saves Clang a tenth of its time or more. Not for tests, some of which measure memory.
with_huge_pages() {
    GLIBC_TUNABLES=glibc.malloc.hugetlb=1 "$@"
}

is_installed() {
    [ "$(dpkg-query -W -f '${db:Status-Status}' "$1" 2>/dev/null)" = installed ]
}

apt_as_root() {
    set -- env DEBIAN_FRONTEND=noninteractive apt-get -q -o DPkg::Lock::Timeout=300 "$@"
    if [ "$(id -u)" = 0 ]; then
        "$@" >&2
    elif command -v sudo >/dev/null; then
        sudo "$@" >&2
    else
        echo "There is no sudo here. Run this as root, then try again: $*" >&2
        return 1
    fi
}

# need_packages PACKAGE...: installs the Debian packages that are missing. Without apt it only names them.
need_packages() {
    if ! command -v apt-get >/dev/null; then
        echo "There is no apt here. If the build fails, install your system's equivalents of: $*" >&2
        return 0
    fi
    missing=
    for package; do
        is_installed "$package" || missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    echo "Installing$missing" >&2
    apt_as_root update || echo "Going on with the package lists as they are" >&2
    apt_as_root install -y --no-install-recommends $missing
}

# unpack_packages DIRECTORY PACKAGE...: for packages whose installation would remove others.
unpack_packages() (
    directory=$1
    shift
    [ ! -e "$directory/complete" ] || exit 0
    mkdir -p "$directory"
    cd "$directory"
    apt-get -q download "$@" || { apt_as_root update && apt-get -q download "$@"; }
    for archive in *.deb; do
        dpkg-deb -x "$archive" .
        rm "$archive"
    done
    touch complete
)
