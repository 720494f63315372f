package sheet

import (
	"fmt"
	"iter"
)

// Ahead reads rows on another processor while the caller works on earlier ones. It has stopped reading when the loop ends.
func Ahead(rows iter.Seq2[Row, error]) iter.Seq2[Row, error] {
	const mostCells = 8192
	return func(yield func(Row, error) bool) {
		batches, stop := make(chan []Row, 4), make(chan struct{})
		var failure error
		go func() {
			defer close(batches)
			defer func() { // Nothing else could recover here, and a bad file must not end the process.
				if fault := recover(); fault != nil {
					failure = fmt.Errorf("panic while reading a file: %v", fault)
				}
			}()
			var batch []Row
			cells := 0
			for row, err := range rows {
				if failure = err; err != nil {
					break
				} else if batch, cells = append(batch, row), cells+len(row.Cells); cells < mostCells {
					continue
				}
				select {
				case batches <- batch:
					batch, cells = make([]Row, 0, len(batch)), 0
				case <-stop:
					return
				}
			}
			batches <- batch
		}()
		defer func() {
			close(stop)
			for range batches { // It only waits for the reader.
			}
		}()
		for batch := range batches {
			for _, row := range batch {
				if !yield(row, nil) {
					return
				}
			}
		}
		if failure != nil {
			yield(Row{}, failure)
		}
	}
}
