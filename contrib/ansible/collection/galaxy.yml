namespace: dmidecode_json
name: smbios
version: 1.3.0
readme: README.md
authors:
  - dmidecode-json developers
description: SMBIOS facts from hosts that have nothing installed, decoded on the controller
license:
  - MIT
tags:
  - system
  - linux
build_ignore:
  - "*/__pycache__"
