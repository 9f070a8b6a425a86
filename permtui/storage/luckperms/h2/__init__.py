"""H2, which only Java can open: always on a private copy, with the driver that the server has."""
