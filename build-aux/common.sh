# shellcheck shell=bash
# What the scripts in this folder share: the package list and the build folder.

source_dir=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

say() {
    printf '%s\n' "$*" >&2
}

# The rows of packages.txt in the groups given, as "package description".
package_rows() {
    awk -v groups=" $* " 'NF && index(groups, " " $1 " ") { sub(/^[a-z]+ +/, ""); print }' \
        "$source_dir/build-aux/packages.txt"
}

package_names() {
    package_rows "$@" | cut -d ' ' -f 1
}

missing_packages() {
    local package
    for package in $(package_names "$@"); do
        dpkg-query --show --showformat='${Status}\n' "$package" 2>/dev/null |
            grep -q ' installed$' || printf '%s\n' "$package"
    done
}

as_root() {
    if [ "$(id -u)" -eq 0 ]; then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        return 1
    fi
}

# Installs what is missing of the groups given. Without APT, lists them and leaves it to Meson to
# name what it cannot find.
ensure_packages() {
    if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
        say "This system has no APT, so nothing is installed for you. Breit needs (Debian's names):"
        package_rows "$@" | sed 's/^/  /' >&2
        return 0
    fi

    local missing
    mapfile -t missing < <(missing_packages "$@")
    [ "${#missing[@]}" -gt 0 ] || return 0

    say "Installing missing packages: ${missing[*]}"
    # One unreachable source fails the update, though the others may have all that is needed.
    as_root apt-get update -qq >&2 || true
    if ! as_root env DEBIAN_FRONTEND=noninteractive apt-get install --yes --quiet \
        --no-install-recommends -o DPkg::Lock::Timeout=300 "${missing[@]}" >&2; then
        say "The packages could not be installed. Run this as root, then try again:"
        say "  apt-get update && apt-get install ${missing[*]}"
        return 1
    fi
}

# configure FOLDER [MESON-OPTION]...
configure() {
    local folder=$1
    shift
    if [ ! -f "$folder/build.ninja" ]; then
        # What an interrupted set-up has left would pass for a finished one.
        rm -rf "$folder/meson-private"
        meson setup "$@" "$folder" "$source_dir"
    elif [ "$#" -gt 0 ]; then
        meson setup --reconfigure "$@" "$folder" "$source_dir"
    fi
}
