"""Small Debian systems in a folder, for building and testing away from the host's software."""

import os
import shlex
import subprocess
import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

from build_spec.common import emptied, require, run

CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "hepgui-build"


def debian_root(release: str, packages: Sequence[str]) -> Path:
    """Made once, from the mirror that this machine's apt uses."""
    root = CACHE / release
    stamp = root / "hepgui-packages"
    if stamp.exists() and stamp.read_text() == " ".join(packages):
        return root
    if os.geteuid() != 0:
        sys.exit("This step makes a small Debian system and must run as root.")
    require({"debootstrap": "debootstrap", "unshare": "util-linux"})
    run("apt-get", "-qq", "update")
    targets = ["apt-get", "indextargets", "--format", "$(REPO_URI)", "Label: Debian"]
    mirror = subprocess.check_output(targets, text=True).split()[0]
    # Its own mount namespace, so that an interrupted run leaves nothing mounted in the cache.
    run("unshare", "-m", "debootstrap", "--variant=minbase", release, emptied(root), mirror)
    for folder in ("etc/apt/apt.conf.d", "etc/ssl/certs"):  # to reach the mirror as the host does
        (root / folder).mkdir(parents=True, exist_ok=True)
    run("cp", "-L", "/etc/ssl/certs/ca-certificates.crt", root / "etc/ssl/certs")
    install = "apt-get -qq update && apt-get -qq install -y --no-install-recommends "
    inside(root, f"{install} {' '.join(packages)} >/dev/null", network=True)
    stamp.write_text(" ".join(packages))
    return root


def inside(
    root: Path, script: str, shared: Mapping[Path, str] | None = None, network: bool = False
) -> None:
    """Run a shell script in the system, with the `shared` folders mounted in it."""
    binds = {
        Path(name): name for name in ("/dev", "/proc", "/tmp/.X11-unix") if Path(name).exists()
    }
    steps = [
        f"mkdir -p {target} && mount --rbind {shlex.quote(str(source))} {target}"
        for source, name in {**binds, **(shared or {})}.items()
        for target in [shlex.quote(f"{root}{name}")]
    ]
    settings = ["PATH=/usr/sbin:/usr/bin:/sbin:/bin", "HOME=/root", "LANG=C.UTF-8"]
    settings += ["DEBIAN_FRONTEND=noninteractive"]
    enter = ["exec", "chroot", str(root), "env", *([] if network else ["-i"]), *settings]
    steps.append(shlex.join([*enter, "sh", "-ec", script]))
    isolation = ["--mount"] if network else ["--mount", "--net"]
    if subprocess.call(["unshare", *isolation, "sh", "-ec", "\n".join(steps)]):
        sys.exit(f"This failed inside {root}:\n{script}")


@contextmanager
def virtual_display() -> Iterator[str]:
    require({"Xvfb": "xvfb"})
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp"]
    # The shared memory of clients in another system does not belong to this server's user.
    command += ["-noreset", "-extension", "MIT-SHM"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        assert server.stdout
        try:
            yield ":" + server.stdout.readline().strip()
        finally:
            server.terminate()
