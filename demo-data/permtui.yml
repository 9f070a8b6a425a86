# Harbor, a small survival server. docs/tour.md walks through its five puzzling denials.
format: 1

# Active for everyone.
contexts: {server: harbor}
