import base64
import binascii
import json
import re
import shlex
import subprocess
import tempfile
from pathlib import Path

from ansible.errors import AnsibleActionFail, AnsibleConnectionFailure, AnsibleError
from ansible.plugins.action import ActionBase
from ansible.utils.unsafe_proxy import wrap_var

OPTIONS = {
    "document": {"type": "bool", "default": False},
    "executable": {"type": "path", "default": "dmidecode-json"},
    "sysroot": {"type": "str", "default": "/"},
}

# The second folder has the few strings that Linux gives a user who is not root.
FETCH = """
cd {sysroot} && command -v base64 >/dev/null || exit 1
for file in sys/firmware/dmi/tables/* sys/class/dmi/id/*; do
  if [ -f "$file" ] && [ -r "$file" ]; then echo "<<$file"; base64 <"$file"; echo ">>"; fi
done
[ -e sys/firmware/dmi/tables/DMI ] && [ ! -r sys/firmware/dmi/tables/DMI ] && echo "<<denied>>"
echo "<<done>>"
"""

# The host chooses these names, so only plain ones in the two folders are taken.
FETCHED_FILE = re.compile(r"<<(sys/(?:firmware/dmi/tables|class/dmi/id)/\w{1,64})\s([A-Za-z0-9+/=\s]*)>>", re.ASCII)


class ActionModule(ActionBase):
    _supports_check_mode = True
    _requires_connection = True

    def run(self, tmp=None, task_vars=None):
        result = super().run(tmp, task_vars)
        _, options = self.validate_argument_spec(OPTIONS)
        output, failure = self._fetch(options["sysroot"])
        with tempfile.TemporaryDirectory() as root:
            failure = failure or save_files(output, root)
            facts = decode(options["executable"], ["facts", "--for", "ansible"], root)
            wants_document = options["document"] and facts["available"]
            document = decode(options["executable"], [], root) if wants_document else None

        if not facts["available"]:
            facts["reason"] = failure or facts["reason"].replace(f" in {root}", "").replace(root, "")
        if "<<denied>>" in output and (facts["partial"] or not facts["available"]):
            facts["reason"] = "The table may only be read by root; use become to get all of it."

        facts["name"] = (task_vars or {}).get("inventory_hostname")

        # A fact replaces the whole of its old value, so the host's other local facts are given again.
        local = {**(task_vars or {}).get("ansible_local", {}), "smbios": facts}
        gathered = {"smbios": facts, "ansible_local": local}
        if options["document"]:
            gathered["smbios_document"] = document
        # Firmware strings are anyone's text, and must never be run as templates.
        return {**result, "changed": False, "ansible_facts": wrap_var(gathered)}

    def _fetch(self, sysroot):
        """What the host printed, and why it failed if it did. A user who may not become root still gets a few facts."""
        command = "/bin/sh -c " + shlex.quote(FETCH.format(sysroot=shlex.quote(sysroot)))
        for as_root in (True, False):
            try:
                answer = self._low_level_execute_command(command, sudoable=as_root)
            except AnsibleConnectionFailure:
                raise
            except AnsibleError as error:
                answer = {"stdout": "", "stderr": str(error)}
            if "<<done>>" in answer["stdout"]:
                return answer["stdout"], None
        return "", f"The host's files could not be fetched: {answer['stderr'].strip() or 'it needs sh and base64'}"


def save_files(output, root):
    """Copies the host's files under root. Gives the reason if one of them is damaged, and then copies none."""
    try:
        files = [(Path(root, name), base64.b64decode(text)) for name, text in FETCHED_FILE.findall(output)]
    except binascii.Error as error:
        return f"The host's files arrived damaged: {error}"
    for path, content in files:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    return None


def decode(executable, arguments, root):
    try:
        done = subprocess.run([executable, *arguments, "--live", "--sysroot", root], capture_output=True, check=True)
    except OSError as error:
        raise AnsibleActionFail(f"{executable} cannot be run on the controller: {error.strerror}") from error
    except subprocess.CalledProcessError as error:
        raise AnsibleActionFail(f"{executable} failed on the controller: {error.stderr.decode().strip()}") from error
    value = json.loads(done.stdout)
    if value["source"]:
        value["source"]["path"] = value["source"]["path"].replace(root, "", 1)
    return value
