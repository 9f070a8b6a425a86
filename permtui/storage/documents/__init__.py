"""YAML, JSON, HOCON and TOML as one tree that remembers where each value was written."""
