package sheet

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"

	"github.com/scrip-ledger/scrip/internal/platform/refusal"
)

// marks are the byte-order marks. UTF-32's comes before that of UTF-16, which it begins with.
var marks = []struct {
	bytes    string
	encoding encoding.Encoding
}{
	{"\xef\xbb\xbf", unicode.UTF8BOM},
	{"\xff\xfe\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)},
	{"\x00\x00\xfe\xff", utf32.UTF32(utf32.BigEndian, utf32.UseBOM)},
	{"\xff\xfe", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)},
	{"\xfe\xff", unicode.UTF16(unicode.BigEndian, unicode.UseBOM)},
}

// encodingOf believes a byte-order mark first, then the caller, and only then looks at the bytes.
func encodingOf(file *io.SectionReader, head []byte, named string) (encoding.Encoding, error) {
	for _, mark := range marks {
		if bytes.HasPrefix(head, []byte(mark.bytes)) {
			return mark.encoding, nil
		}
	}
	if named != "" {
		chosen, err := htmlindex.Get(named)
		if err != nil {
			return nil, refusal.Invalid("encoding", "must be the name of an encoding, such as utf-8, windows-1252 or shift_jis")
		}
		return chosen, nil
	}
	// A header is mostly ASCII, so in UTF-16 every other byte of it is zero.
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case zeros[1] > len(head)/4 && zeros[0] < len(head)/8:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), nil
	case zeros[0] > len(head)/4 && zeros[1] < len(head)/8:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), nil
	case zeros[0]+zeros[1] > len(head)/16:
		return nil, Unreadable(0, "the file is neither text nor an xlsx workbook")
	}
	return utf8OrWestern(file)
}

func isUTF8(file *io.SectionReader) (bool, error) {
	_, err := io.Copy(io.Discard, transform.NewReader(bufio.NewReaderSize(fromStart(file), 64<<10), encoding.UTF8Validator))
	if errors.Is(err, encoding.ErrInvalidUTF8) {
		return false, nil
	}
	return err == nil, err
}

// utf8OrWestern reads the whole file, because its only accent may be on the last line.
func utf8OrWestern(file *io.SectionReader) (encoding.Encoding, error) {
	if valid, err := isUTF8(file); valid || err != nil {
		return encoding.Nop, err
	}
	// Western languages have accents among plain letters. Other scripts have whole words of high bytes.
	const foreignRun = 4
	var firstValid, firstInvalid, firstForeign, run int
	reader := bufio.NewReaderSize(fromStart(file), 64<<10)
	for line := 1; ; {
		r, size, err := reader.ReadRune()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return nil, err
		}
		if r < utf8.RuneSelf {
			if run = 0; r == '\n' {
				line++
			}
			continue
		}
		if run += size; run >= foreignRun && firstForeign == 0 {
			firstForeign = line
		}
		if size > 1 && firstValid == 0 {
			firstValid = line
		} else if size == 1 && firstInvalid == 0 {
			firstInvalid = line
		}
	}
	switch {
	case firstValid == firstInvalid: // By chance, some pairs of bytes in Asian code pages are UTF-8 too.
		return nil, Unreadable(firstInvalid, "is not UTF-8: save the file as UTF-8, or set the option encoding, such as to gbk or shift_jis")
	case firstValid > 0:
		return nil, Unreadable(firstInvalid, "is not UTF-8, though line %d seems to be: save the file as UTF-8, or set the option encoding", firstValid)
	case firstForeign > 0:
		return nil, Unreadable(firstForeign, "is neither UTF-8 nor Western European text: set the option encoding, such as to windows-1251 or shift_jis")
	}
	return charmap.Windows1252, nil
}
