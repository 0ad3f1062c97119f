"""Files, folders and streams, on the local disk and in memory."""
