package sheet

import (
	"bytes"
	"crypto/rand"
	"io"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"
)

func TestTextThatGoesToDiskComesBackTheSame(t *testing.T) {
	f := excelize.NewFile()
	var written, read []string
	for size := 0; size < 5*mostSharedInMemory/2; size += len(written[len(written)-1]) {
		written = append(written, strings.Repeat(rand.Text(), 40))
		require.NoError(t, f.SetCellStr("Sheet1", "A"+strconv.Itoa(len(written)), written[len(written)-1]))
	}
	file, err := f.WriteToBuffer()
	require.NoError(t, err)
	book, err := Open(io.NewSectionReader(bytes.NewReader(file.Bytes()), 0, int64(file.Len())), "")
	require.NoError(t, err)
	defer book.Close()
	require.NotNil(t, book.spill)
	for row, err := range book.Tables[0].Rows {
		require.NoError(t, err)
		read = append(read, row.At(0).Text)
	}
	assert.Equal(t, written, read)
}
