"""What the commands do. Each class has one method for each command, named after its id."""
