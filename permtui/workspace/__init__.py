"""One open data set: reload, unsaved edits, undo and save."""
