### Frames put a place, a subject or a count around another message, which keeps its id.

frame-about = { $subject }: { $message }
frame-at-line = { $line }行目: { $message }
frame-with-advice = { $message }。{ $advice }
frame-counted = { $message }（{ $count }件）
frame-one-case = { $message }（{ $example }）
frame-all-cases = { $message }（{ $count }件: { $examples }）
frame-first-cases = { $message }（{ $count }件: { $examples } ほか）
# What stands between the items of a list.
frame-comma = 、
