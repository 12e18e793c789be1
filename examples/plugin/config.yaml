# Needs the plugin's jar on ONTIME_CLASSPATH; docs/plugins.md says how to build it.
solver: longest-first
options:
  padding: 2
