"""The numbers printed in the papers. They are for comparison, and feed no computation."""
