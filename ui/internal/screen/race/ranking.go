package race

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/antscope/antscope/internal/base/format"
	"github.com/antscope/antscope/internal/base/stats"
	"github.com/antscope/antscope/internal/live"
	"github.com/antscope/antscope/internal/picture"
	"github.com/antscope/antscope/internal/picture/ink"
	"github.com/antscope/antscope/internal/picture/panel"
	"github.com/antscope/antscope/internal/ranking"
	"github.com/antscope/antscope/solver"
	"github.com/antscope/antscope/ui/internal/cells"
)

// drawRanking lists the sides, and says what that shows.
func (m *model) drawRanking(frame cells.Grid, r panel.Race) {
	g := frame.Frame(ink.Border)
	title := "This seed"
	if m.Runs.Seeds() > 1 {
		title = format.Count(m.Runs.Seeds(), "seed", "seeds")
	}
	rows := m.rows(g.W >= 52)
	g.Part(cells.Box(1, 0, g.W-2, g.H)).Table(rows)
	verdict := m.verdict(r)
	captions := picture.Captions{Value: m.effort()}
	if g.Width(verdict...) > g.W && verdict != nil {
		var second string
		verdict[0].Text, second, _ = strings.Cut(verdict[0].Text, " vs ")
		if second != "" {
			captions.Add(ink.Dim, "against "+second)
		}
	}
	if lead := m.Runs.Standing().Lead; verdict != nil && lead.Seeds > 1 && lead.Ties() > 0 {
		captions.Add(ink.Dim, format.Count(lead.Ties(), "seed ties", "seeds tie"))
	}
	g.Text(min(max(g.W-g.Width(verdict...), 0), 1), len(rows), verdict...)
	frame.Caption(cells.Title(title), captions)
}

// effort says how equal the effort of the configurations is.
func (m *model) effort() []ink.Span {
	finished := slices.IndexFunc(m.Runs.Configurations(), func(s *live.Configuration) bool {
		return s.Snapshot.StopReason() == solver.Finished
	})
	switch surplus := m.Runs.Surplus(); {
	case len(m.Runs.Configurations()) == 1:
		return nil
	case surplus > ranking.MaxSurplus:
		return []ink.Span{ink.Error.In("unequal tours")}
	case !m.Runs.EqualEffort():
		return []ink.Span{ink.Error.In("unequal " + string(m.Runs.Effort()))}
	case finished >= 0:
		return []ink.Span{ink.Dim.In(format.Letter(finished) + " has finished")}
	case surplus > 0.05:
		return []ink.Span{ink.Dim.In(fmt.Sprintf("tours built differ by %.0f%%", 100*surplus))}
	}
	return []ink.Span{ink.Dim.In("equal " + string(m.Runs.Effort()))}
}

func length(v float64) string {
	if math.IsInf(v, 1) {
		return "–"
	}
	return format.Digits(v, 6)
}

// rows returns the headings, and a row for each side. With one seed they stay in their order, as none has won anything.
func (m *model) rows(wide bool) [][]ink.Span {
	sides := m.Runs.Configurations()
	many := m.Runs.Seeds() > 1
	headings := []string{"", "best", "tours"}
	if many {
		sides = m.Runs.Standing().Order
		headings = []string{"", "median", "best", "worst", "tours"}
	}
	targeted := many && slices.ContainsFunc(sides, func(s *live.Configuration) bool { return s.Reached() > 0 })
	if targeted {
		headings = append(headings, "reached")
	}
	rows := [][]ink.Span{nil}
	for _, heading := range headings {
		rows[0] = append(rows[0], ink.Dim.In(heading))
	}
	for _, s := range sides {
		colour := ink.Series(m.Runs.Index(s))
		lengths := s.Lengths()
		row := []ink.Span{colour.In(m.Runs.Name(s)), colour.In(length(stats.Median(lengths)))}
		if many {
			row = append(row, ink.Dim.In(length(slices.Min(lengths))), ink.Dim.In(length(slices.Max(lengths))))
		}
		row = append(row, ink.Dim.In(fmt.Sprintf("%.0f", s.MedianTours())))
		if targeted {
			row = append(row, ink.Dim.In(fmt.Sprint(s.Reached())))
		}
		rows = append(rows, row)
	}
	for i := range rows {
		if many && (!wide && len(sides) > 1 || targeted) {
			rows[i] = slices.Delete(rows[i], 2, 4)
		}
	}
	return rows
}

func (m *model) verdict(r panel.Race) []ink.Span {
	key := func(name string) ink.Span { return ink.Accent.In(name).Bold() }
	switch {
	case m.Runs.CatchingUp(), m.Runs.Iteration() == 0 && m.Runs.Seeds() > 1:
		return nil
	case len(r.Configurations) == 1:
		return []ink.Span{ink.Dim.In("Only luck differs. "), key("f"), ink.Dim.In(" forks the run.")}
	case m.Runs.Seeds() == 1:
		runs := fmt.Sprint(" runs ", live.UsualSeeds)
		return []ink.Span{ink.Plain.In("One seed is no evidence: "), key("S"), ink.Plain.In(runs)}
	}
	meaning := r.Lead
	meaning.Text = ": " + r.Meaning
	return []ink.Span{r.Lead.Bold(), meaning}
}
