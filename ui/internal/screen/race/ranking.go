package race

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/job"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/picture/panel"
	"github.com/antscope/antscope/ui/internal/cells"
	"github.com/antscope/antscope/ui/internal/stage"
)

// drawRanking lists the runs, the best first.
func drawRanking(frame cells.Grid, r panel.Race, effort stage.Effort) {
	lengths, order := make([]float64, len(r.Sides)), make([]int, len(r.Sides))
	for side, v := range r.Sides {
		if order[side], lengths[side] = side, v.Snapshot.Best; v.Snapshot.Tour == nil {
			lengths[side] = math.Inf(1)
		}
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(lengths[a], lengths[b]) })
	g := frame.Frame(ink.Border)
	var rows [][]ink.Span
	add := func(name ink.Span, best, behind, tours string) {
		row := []ink.Span{name, {Text: best, Style: name.Style}, ink.Dim.In(behind)}
		if g.W >= 52 {
			row = append(row, ink.Dim.In(tours))
		}
		rows = append(rows, row)
	}
	if g.H > len(order) {
		add(ink.Dim.In(""), "best", "behind", "tours")
	}
	for _, side := range order {
		v, place, best, behind := r.Sides[side], job.Place(lengths[side], lengths), "–", ""
		if v.Snapshot.Tour != nil {
			best = format.Digits(lengths[side], 6)
			if least := lengths[order[0]]; place > 1 && least > 0 {
				behind = format.Gap(100 * (lengths[side]/least - 1))
			}
		}
		add(ink.Series(side).In(fmt.Sprint(place, " ", v.Name)), best, behind, fmt.Sprint(v.Snapshot.Tours))
	}
	g.Part(cells.Box(1, 0, g.W-2, g.H)).Table(rows)
	frame.Caption(cells.Title("Ranking"), picture.Captions{Value: []ink.Span{ink.Dim.In("level in " + string(effort))}})
}
