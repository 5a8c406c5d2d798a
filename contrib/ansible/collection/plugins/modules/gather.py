# Ansible looks for an action's documentation in a module of the same name.

DOCUMENTATION = """
module: gather
short_description: Gather SMBIOS facts with nothing installed on the host
description:
  - Fetches the table from the sysfs of a Linux host, and decodes it on the controller with dmidecode-json.
  - Sets C(ansible_facts.smbios), whose C(name) is the host's in the inventory.
  - Also sets C(ansible_local.smbios), as the local fact script does. The next fact gathering removes that one.
  - A host without a table has C(available) false. A host that is read without root has C(partial) true.
  - It works in check mode, and never reports a change.
author: dmidecode-json developers
options:
  document:
    description: Also set C(ansible_facts.smbios_document) to the whole document, or to null if there is no table.
    type: bool
    default: false
  executable:
    description: The command on the controller.
    type: path
    default: dmidecode-json
  sysroot:
    description: The directory on the host under which its C(sys) is mounted.
    type: str
    default: /
"""

EXAMPLES = """
- name: Gather the facts and the whole document
  dmidecode_json.smbios.gather:
    document: true
  become: true
"""
