"""What is read beside the screen: the server, its log and the action log. None of it knows the panes."""
