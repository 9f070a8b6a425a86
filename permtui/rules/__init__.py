"""The two rule sets: data and a question in, an Explanation out."""
