"""`dubas homework`: numbered sheets with their own numbers, and a key."""
