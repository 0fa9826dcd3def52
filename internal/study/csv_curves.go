package study

import (
	"bytes"
	"encoding/csv"
	"math"
	"slices"
	"strconv"

	"github.com/antscope/antscope/internal/base/yield"
	"github.com/antscope/antscope/internal/report"
)

// curvesCSV returns the best length so far of every trial that did not fail.
//
// The trials of a case all have lines at the same numbers of tours, as far as they went.
// IOHanalyzer needs that: it takes a line that one run lacks for the end of that run.
func (r Report) curvesCSV() []byte {
	var data bytes.Buffer
	out := csv.NewWriter(&data) // Memory takes every write.
	_ = out.Write([]string{"instance", "label", "seed", "iteration", "tours", "seconds", "best", "cities"})
	for _, g := range r.groups {
		for i, c := range g.cases {
			if g.find(c.Label) != i { // A row that was asked for twice would give each line twice.
				continue
			}
			trials := only(g.trials[i], succeeded)
			grid := commonTours(trials)
			for _, t := range trials {
				yield.Now()
				for _, tours := range t.partOf(grid) {
					iteration, seconds := t.progressAt(tours)
					_ = out.Write([]string{
						report.Text(g.Name), report.Text(c.Label), seedText(t.Seed), number(iteration), number(tours),
						number(seconds), number(toursAxis.lengthAt(t, tours)), strconv.Itoa(g.Cities),
					})
				}
			}
		}
	}
	out.Flush()
	return data.Bytes()
}

// commonTours returns each number of tours at which one of some trials improved or ended.
// If that would make too many lines, it keeps an even sample with the first and the last.
func commonTours(trials []Trial) (tours []float64) {
	const mostLines, fewestPoints = 50_000, 100
	for _, t := range trials {
		tours = append(tours, toursBuilt(t))
		for _, point := range t.Curve {
			tours = append(tours, point[curveTours])
		}
	}
	slices.Sort(tours)
	tours = slices.Compact(tours)
	most := max(mostLines/max(len(trials), 1), fewestPoints)
	if len(tours) <= most {
		return tours
	}
	sampled := make([]float64, most)
	for i := range sampled {
		sampled[i] = tours[i*(len(tours)-1)/(most-1)]
	}
	return sampled
}

// partOf returns the numbers of tours from the trial's first tour up to the first that is not before its end.
func (t Trial) partOf(grid []float64) []float64 {
	first, _ := slices.BinarySearch(grid, t.Curve[0][curveTours])
	last, _ := slices.BinarySearch(grid, toursBuilt(t))
	return grid[first : max(first, last)+1]
}

// progressAt returns the iteration and the seconds at which a trial had built so many tours. They are exact
// where it improved or ended, and interpolated in between.
// A trial that did not keep its times has them only at its end.
func (t Trial) progressAt(tours float64) (iteration, seconds float64) {
	if tours >= toursBuilt(t) {
		return float64(t.Iterations), microseconds(t.Seconds)
	}
	next := toursAxis.pointsBy(t, tours)
	around := func(axis effortAxis) (before, after float64) {
		if next == len(t.Curve) {
			return axis.at(t, next-1), axis.end(t)
		}
		return axis.at(t, next-1), axis.at(t, next)
	}
	toursBefore, toursAfter := around(toursAxis)
	interpolate := func(axis effortAxis) float64 {
		before, after := around(axis)
		return before + (after-before)*(tours-toursBefore)/(toursAfter-toursBefore)
	}
	seconds = math.NaN()
	if t.CurveSeconds != nil {
		seconds = microseconds(interpolate(secondsAxis))
	}
	return math.Floor(interpolate(iterationsAxis)), seconds
}

// microseconds rounds a number of seconds to those.
func microseconds(seconds float64) float64 { return math.Round(seconds*1e6) / 1e6 }
