package importer

import (
	"io"
	"os"
)

// Spool copies a stream to a temporary file, because a file is read twice and a workbook from its end.
// The caller must bound the stream, and call release when done.
func Spool(stream io.Reader) (file *io.SectionReader, release func(), err error) {
	spool, err := os.CreateTemp("", "scrip-import-")
	if err != nil {
		return nil, nil, err
	}
	// Where an open file can be removed, not even a crash leaves customers' details on the disk.
	removed := os.Remove(spool.Name()) == nil
	release = func() {
		if _ = spool.Close(); !removed {
			_ = os.Remove(spool.Name())
		}
	}
	size, err := io.Copy(spool, stream)
	if err != nil {
		release()
		return nil, nil, err
	}
	return io.NewSectionReader(spool, 0, size), release, nil
}
