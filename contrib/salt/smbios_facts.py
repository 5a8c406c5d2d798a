"""Gives the grain smbios. Put it in _grains on the file server."""

import json
import subprocess


def smbios():
    try:
        command = ["dmidecode-json", "facts", "--for", "salt"]
        return json.loads(subprocess.run(command, stdout=subprocess.PIPE, timeout=60, check=True).stdout)
    except (OSError, subprocess.SubprocessError) as error:
        return {"smbios": {"available": False, "reason": str(error)}}
