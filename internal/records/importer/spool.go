package importer

import (
	"compress/gzip"
	"errors"
	"io"
	"io/fs"
	"os"

	"github.com/scrip-ledger/scrip/internal/platform/sheet"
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

// mostUnpacked bounds what a file that is packed with gzip may hold.
const mostUnpacked = 256 << 20

// Unpack spools what a file holds, if it is packed with gzip. Otherwise it returns the file.
func Unpack(file *io.SectionReader) (unpacked *io.SectionReader, release func(), err error) {
	packed, notPacked := gzip.NewReader(io.NewSectionReader(file, 0, file.Size()))
	if notPacked != nil {
		return file, func() {}, nil //nolint:nilerr // Package sheet says what else it is.
	}
	unpacked, release, err = Spool(io.LimitReader(packed, mostUnpacked+1))
	if _, ofDisk := errors.AsType[*fs.PathError](err); err != nil && !ofDisk {
		return nil, nil, sheet.Unreadable(0, "the file is packed with gzip, and is damaged or cut short")
	} else if err == nil && unpacked.Size() > mostUnpacked {
		release()
		return nil, nil, sheet.Unreadable(0, "the file is packed with gzip, and holds more than %d MiB: unpack it first", mostUnpacked>>20)
	}
	return unpacked, release, err
}
