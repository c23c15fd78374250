### Frames put a place, a subject or a count around another message, which keeps its id.

frame-about = { $subject }: { $message }
frame-at-line = line { $line }: { $message }
frame-with-advice = { $message }. { $advice }
frame-counted = { $message } ({ $count })
frame-one-case = { $message } ({ $example })
frame-all-cases = { $message } ({ $count }: { $examples })
frame-first-cases = { $message } ({ $count }: { $examples } …)
# What stands between the items of a list.
frame-comma = { ", " }
