check-mend-line = Mend it at that line.
