"""What streaming machines are made of: `wires`, and the contract in `circuit`."""
