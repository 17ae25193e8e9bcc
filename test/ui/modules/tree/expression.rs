given + 1
