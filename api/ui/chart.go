package ui

import (
	"math"

	"github.com/shopspring/decimal"
)

// Chart is bars over time, on a canvas 100 high and one wide for each label.
type Chart struct {
	// Figure and Aside stand under the title, and Tint is the class that colours the first series.
	Title, Figure, Aside, Tint string
	Labels                     []string
	// Series stand side by side. If there are several, their names are a key.
	Series []Series
	Write  func(decimal.Decimal) string
}

// Series has a value for each of a chart's labels.
type Series struct {
	Name   string
	Values []decimal.Decimal
}

// SeriesOf takes one value from each of some rows.
func SeriesOf[T any](name string, rows []T, of func(T) decimal.Decimal) Series {
	series := Series{Name: name}
	for _, row := range rows {
		series.Values = append(series.Values, of(row))
	}
	return series
}

// scale is the range of a chart, which includes zero.
type scale struct{ least, most decimal.Decimal }

func (c Chart) scale() (s scale) {
	for _, series := range c.Series {
		s.least, s.most = decimal.Min(s.least, series.Values...), decimal.Max(s.most, series.Values...)
	}
	return s
}

// y is how far down the canvas a value lies. Only a picture is made from the float.
func (s scale) y(value decimal.Decimal) float64 {
	if s.most.Equal(s.least) {
		return 100
	}
	return s.most.Sub(value).Shift(2).DivRound(s.most.Sub(s.least), 2).InexactFloat64()
}

type box struct{ x, y, width, height float64 }

func (c Chart) bar(s scale, series, place int) box {
	const gap = 0.15
	width, zero, end := (1-2*gap)/float64(len(c.Series)), s.y(decimal.Zero), s.y(c.Series[series].Values[place])
	return box{float64(place) + gap + float64(series)*width, min(zero, end), width, max(1, math.Abs(end-zero))}
}
