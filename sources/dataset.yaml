format: 1
# `gost-tables diff` tells which step a change needs.
version: 1.3.0
