"""The operators in two faster forms: as kernels on machine words, and as streaming machines."""
