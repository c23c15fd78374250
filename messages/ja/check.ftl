check-mend-line = その行を修正してください。
