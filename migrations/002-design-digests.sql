-- SHA-1 of the column `design`. A flipped digit leaves valid JSON, and would move a pin unseen.
ALTER TABLE sessions ADD COLUMN digest BLOB;

-- Spanwire defines `digest_of` on the connection that migrates.
UPDATE sessions SET digest = digest_of(design);
