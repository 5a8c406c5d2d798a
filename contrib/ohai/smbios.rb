# Gives node["smbios"]. Install in /etc/chef/ohai/plugins.
require "json"

Ohai.plugin(:Smbios) do
  provides "smbios"

  collect_data(:default) do
    output = shell_out("dmidecode-json facts --for ohai").stdout
    smbios Mash.new(JSON.parse(output.dup.force_encoding("UTF-8"))["smbios"])
  end
end
