"""The provisions that ship with clausewise. They are YAML only; this file marks the package."""
