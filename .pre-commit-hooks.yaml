- id: elementary-assertions-check
  name: elementary-assertions check
  description: Find contradictions, placeholders and other faults of writing.
  entry: elementary-assertions check
  language: node
  types: [markdown]
  # One process, so that the files are compared with each other.
  require_serial: true
