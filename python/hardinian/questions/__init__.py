"""From a formula that has been parsed to what it asks about one subject."""
