# The last word, for every subject of every collection.
options:
  language: en-GB
