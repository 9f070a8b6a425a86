"""Plain data: entries, subjects, contexts, descriptions and changes. No I/O."""
