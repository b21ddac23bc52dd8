"""What exists only to open the files of earlier releases. Nothing here writes a file."""
