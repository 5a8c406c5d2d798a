#!/bin/sh
# Gives the fact smbios. Install in /etc/facter/facts.d, with mode 0755.
exec dmidecode-json facts --for facter
