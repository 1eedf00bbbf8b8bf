"""`lint`: searching provisions for faults. It searches, and does not prove."""
