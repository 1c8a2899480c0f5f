formatVersion: 1
name: u1
algebra: U(1)
