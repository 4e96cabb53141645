# Runs in a new wine prefix, from the checkout, with SETUP and VERSION set. See wine.py.
folder="$WINEPREFIX/drive_c/Santé publique/hepgui é"
key='HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\hepgui'
step() { echo "-- $1"; }
# Windows programs need pipes for their standard streams, and a pipe hides the exit code.
windows() { { : | wine "$@" 2>&1 && echo 0 >/tmp/code || echo 1 >/tmp/code; } | cat; return "$(cat /tmp/code)"; }

step "an older version installs silently to a path with spaces and accents"
wine reg add "$key" /v InstallLocation /d 'C:\Santé publique\hepgui é' /f >/dev/null
wine build/older-setup.exe /S
test -e "$folder/_internal/hepgui/left-by-older-version"
cp resources/examples/vaccination.hepgui "$folder/mon projet é.hepgui"

step "this version upgrades it in place"
wine "$SETUP" /S
test ! -e "$folder/_internal/hepgui/left-by-older-version"
test -z "$(find "$folder" -iname ucrtbase.dll)"
windows reg query "$key" /v DisplayVersion | grep -q "$VERSION"
windows reg query 'HKCU\Software\Classes\hepgui.project\shell\open\command' | grep -q hepgui.exe
test -n "$(find "$WINEPREFIX/drive_c/users" -name hepgui.lnk)"

step "the command line prints"
(cd "$folder" && windows cmd /c hepgui analyse akbari2016) | grep "R0 = 5.2691197"
(cd "$folder" && windows hepgui.com report "mon projet é.hepgui" -o "note é.pdf")

step "the self-test passes"
windows "$folder/hepgui.com" self-test --keep 'Z:\project\build\self-test-windows'

step "the uninstaller removes the program and leaves the project"
wine "$folder/uninstall.exe" /S
wineserver -w
test ! -e "$folder/hepgui.exe"
test ! -e "$folder/_internal"
test -e "$folder/mon projet é.hepgui"
test -z "$(find "$WINEPREFIX/drive_c/users" -name hepgui.lnk)"
if windows reg query 'HKCU\Software\Classes\.hepgui' >/dev/null; then exit 1; fi
