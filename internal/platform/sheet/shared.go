package sheet

import (
	"os"
	"strconv"
)

// mostSharedInMemory is how much of a workbook's text is held before it goes to disk.
const mostSharedInMemory = 2 << 20

// sharedStrings is a workbook's distinct text, end to end: first in a temporary file, if there is much, and the rest in memory.
type sharedStrings struct {
	spill   *os.File
	spilled int
	tail    []byte
	// ends says where each string stops.
	ends []int32
}

func (w *workbook) readShared(part string) error {
	s := &w.shared
	return w.walk(part, visitor{
		text: func(name string, text []byte) {
			if name == "t" && s.spilled+len(s.tail) <= maxSharedBytes {
				s.tail = append(s.tail, text...)
			}
		},
		shut: func(name string) error {
			size := s.spilled + len(s.tail)
			switch {
			case size+4*len(s.ends) > maxSharedBytes:
				return tooLarge("text", maxSharedBytes)
			case name != "si":
				return nil
			}
			s.ends = append(s.ends, int32(size)) //nolint:gosec // It is bounded just above.
			return s.spillOver()
		},
	})
}

func (s *sharedStrings) spillOver() (err error) {
	if len(s.tail) < mostSharedInMemory {
		return nil
	}
	if s.spill == nil {
		if s.spill, err = os.CreateTemp("", "scrip-workbook-"); err != nil {
			return err
		}
		// It has no name from here on, so not even a crash leaves customers' details on the disk.
		if err := os.Remove(s.spill.Name()); err != nil {
			return err
		}
	}
	_, err = s.spill.Write(s.tail)
	s.spilled, s.tail = s.spilled+len(s.tail), s.tail[:0]
	return err
}

func (s *sharedStrings) get(index string) (string, error) {
	i, err := strconv.Atoi(index)
	if err != nil || i < 0 || i >= len(s.ends) {
		return "", damaged("a cell's text is missing")
	}
	start, end := 0, int(s.ends[i])
	if i > 0 {
		start = int(s.ends[i-1])
	}
	if start >= s.spilled {
		return string(s.tail[start-s.spilled : end-s.spilled]), nil
	}
	text := make([]byte, end-start)
	_, err = s.spill.ReadAt(text, int64(start))
	return string(text), err
}
