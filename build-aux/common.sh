# shellcheck shell=bash
# What the scripts in this folder share: the package list and the build folder.
# What runs without APT must suit Bash 3.2, which is all that a Mac has.

source_dir=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

say() {
    printf '%s\n' "$*" >&2
}

# packages_in_column COLUMN GROUP...
packages_in_column() {
    awk -v column="$1" -v groups=" ${*:2} " '
        { sub(/#.*/, "") }
        NF >= column && index(groups, " " $1 " ") && $column != "-" {
            gsub(/,/, "\n", $column)
            print $column
        }' "$source_dir/build-aux/packages.txt"
}

# Debian's names of the packages in the groups given.
package_names() {
    packages_in_column 2 "$@"
}

has() {
    command -v "$1" >/dev/null
}

has_apt() {
    has apt-get && has dpkg-query
}

say_how_to_install() {
    local advice="Nothing is installed for you on this system. This command brings what Breit needs:"
    if has dnf; then
        say "$advice"
        say "  sudo dnf install $(packages_in_column 3 "$@" | xargs)"
    elif has pacman; then
        say "$advice"
        say "  sudo pacman -S --needed $(packages_in_column 4 "$@" | xargs)"
    elif has brew || [[ $OSTYPE == darwin* ]]; then
        has brew || say "Install Homebrew first; see https://brew.sh."
        say "$advice"
        say "  brew install $(packages_in_column 5 "$@" | xargs)"
    else
        say "Nothing is installed for you on this system. By Debian's names, Breit needs:"
        say "  $(package_names "$@" | xargs)"
    fi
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
    elif has sudo; then
        sudo "$@"
    else
        return 1
    fi
}

# Installs what is missing of the groups given. Without APT, says how, and leaves it to Meson to
# name what it cannot find.
ensure_packages() {
    if ! has_apt; then
        say_how_to_install "$@"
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
