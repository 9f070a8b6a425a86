"""What the open server shows of its players and admins: the logs, denials and places."""
