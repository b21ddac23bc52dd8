"""The public library: states, scattering, classes, closed forms and pictures."""
